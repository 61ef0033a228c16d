$schema: https://json-schema.org/draft/2020-12/schema
description: The settings of a run. A key that is null takes its default.
type: object
additionalProperties: false
required: [seed]
properties:
  seed:
    description: A whole number, 0 or more, from which every random stream derives.
    type: [number, string]
  replications:
    description: Data sets per scenario, from 20 to 1e9. By default the paper's own count or 100,000, whichever is larger.
    type: [number, string]
  papers:
    description: A list of paper keys, or keys separated by commas. By default all.
    type: [array, string]
    items:
      description: A paper's key, such as hartung.
      type: string
  delacre_supplement:
    description: A folder that holds the two workbooks of Delacre and others.
    type: [string, integer]
