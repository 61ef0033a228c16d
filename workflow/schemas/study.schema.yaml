# Every scalar is read as text, since YAML would take 5:10:15 for a number in base 60.
$schema: https://json-schema.org/draft/2020-12/schema
description: A study needs distributions, sizes, variances and procedures.
type: object
additionalProperties: false
required: [distributions, sizes, variances, procedures]
properties:
  distributions: &names
    description: Give a list of names, like [normal, t(5)] or [anova_f, welch].
    type: [array, string]
    minItems: 1
    items:
      description: Each entry is one name.
      type: string
  procedures: *names
  sizes: &patterns
    description: Give a list of patterns with one number per group, like [[5, 10, 15], [10, 10, 10]].
    type: [array, string]
    minItems: 1
    items:
      description: A pattern is written [5, 10, 15] or 5:10:15.
      type: [array, string]
      items:
        description: A pattern holds one number per group.
        type: string
  variances: *patterns
  means: *patterns
  alpha:
    description: Give one level, like 0.05.
    type: string
  critical_values:
    description: Give nominal or simulated.
    type: string
  published:
    description: Published values need a file, their replications and their unit.
    type: object
    additionalProperties: false
    required: [file, replications, unit]
    properties:
      file:
        description: Name one CSV file beside the study.
        type: string
      replications:
        description: Give the number of data sets behind each published value.
        type: string
      unit:
        description: Give percent or proportion.
        type: string
