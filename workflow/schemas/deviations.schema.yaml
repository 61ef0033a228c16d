# Every scalar is read as text.
$schema: https://json-schema.org/draft/2020-12/schema
description: A register holds a list of entries.
type: object
additionalProperties: false
required: [entries]
properties:
  entries:
    type: array
    items:
      description: An entry says what the paper says, what we did, and why.
      type: object
      additionalProperties: false
      required: [id, kind, title, where, paper_says, we_did, why]
      properties:
        id:
          description: An id has lower-case letters, digits, points and underscores.
          type: string
          pattern: ^[a-z0-9_.]+$
        kind:
          enum: [choice, reading, misprint, erratum, unexplained]
        title: &text
          type: string
          minLength: 1
        where:
          description: The section, equation or table.
          type: string
          minLength: 1
        paper_says: *text
        we_did: *text
        why: *text
        what_fits: *text
        how_sure: *text
        changes:
          description: The changes to the described method that make up a reading, each as a sentence.
          type: array
          items: *text
        cells: &selectors
          description: A selector maps columns of the published files, and item, to a value or a list of values.
          type: array
          items:
            type: object
            minProperties: 1
            additionalProperties:
              type: [string, array]
              items: {type: string}
        excluding: *selectors
        rivals:
          description: The rivals that the paper's code simulates, each with a description.
          type: object
          additionalProperties: *text
        implied_replications:
          description: The reading is that the paper ran fewer data sets, and the run estimates how many.
          enum: ["true", "false"]
        in_supplement:
          description: The cells are those of the authors' supplement.
          enum: ["true", "false"]
        in_brief:
          description: One plain sentence for the paper's finding on the first page.
          type: string
        variants_tried:
          description: The number of variants that the search for a cause tried.
          type: string
          pattern: ^[0-9]+$
      if:
        properties:
          kind: {enum: [reading, misprint, unexplained]}
      then:
        description: A reading, misprint or unexplained deviation must name its cells.
        required: [cells]
