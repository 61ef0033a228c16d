# Every scalar is read as text, since YAML would take 5:10:15 for a number in base 60.
$schema: https://json-schema.org/draft/2020-12/schema
description: A study needs a published table, or procedures with sizes, scenarios or a design.
type: object
additionalProperties: false
properties:
  distributions:
    description: Give a list of names, like [normal, t(5)].
    type: [array, string]
    minItems: 1
    items:
      description: Each entry is one name, or one for each group, like normal:t(5), with no space after a colon.
      type: [array, string]
      minItems: 1
      items: &name
        description: Each entry is one name, with no space after any colon in it.
        type: string
  sizes: &patterns
    description: Give a list of patterns with one number per group, like [[5, 10, 15], [10, 10, 10]].
    type: [array, string]
    minItems: 1
    items:
      description: A pattern is written [5, 10, 15] or 5:10:15. Remove any spaces after its colons.
      type: [array, string]
      items:
        description: A pattern holds one number per group. Remove any spaces after its colons.
        type: string
  variances: *patterns
  sds: *patterns
  means: *patterns
  scenarios:
    description: >-
      Give a list of single scenarios, like [{distribution: t(5), sizes: 5:10, sds: 1:2, means: 0:1}].
    type: array
    minItems: 1
  design:
    description: Give the key of a paper, like hartung, or a list of them.
    type: [array, string]
    minItems: 1
    items: *name
  procedures:
    description: >-
      Give a list of keys or of your own functions, like [anova_f, welch, own.py:mine], or give each a label, like
      {Ours: own.py:mine, W: welch}.
    type: [array, string, object]
    minItems: 1
    minProperties: 1
    items:
      description: >-
        Each entry is one name, with no space after any colon in it. Labels go between braces, like
        {Ours: own.py:mine, W: welch}.
      type: string
    additionalProperties:
      description: A label stands for one procedure, with no space after any colon in it.
      type: string
  compare:
    description: Give means or variances, whichever your own functions test.
    type: string
  alpha:
    description: Give a level like 0.05, or a list of them.
    type: [array, string]
    minItems: 1
    items:
      description: Each entry is one level.
      type: string
  critical_values:
    description: Give nominal, simulated or size_adjusted.
    type: string
  center:
    description: Give mean, trimmed_mean or median.
    type: string
  draws:
    description: Give values or summaries.
    type: string
  seed:
    description: Give one whole number.
    type: string
  replications:
    description: Give the number of data sets to simulate for each scenario.
    type: string
  published:
    description: Published values need a file, their replications and their unit.
    type: object
    additionalProperties: false
    required: [file, replications, unit]
    properties:
      file:
        description: Name one CSV or xlsx file beside the study.
        type: string
      replications:
        description: Give the number of data sets behind each published value.
        type: string
      unit:
        description: Give percent or proportion.
        type: string
      heads:
        description: >-
          Say what the table's own heads mean, like {W: welch, "F*": brown_forsythe_means}.
        type: object
        additionalProperties:
          description: A head means one thing.
          type: string
          minLength: 1
      design:
        description: >-
          Spell out distribution, sizes, variances or sds, means and alpha, like {sizes: "{n1}:{n2}", sds: "1:{ratio}"}.
        type: object
        additionalProperties:
          description: Give one text in quotation marks, in which {head} stands for a column, like "{n1}:{n2}".
          type: string
          minLength: 1
      sheet:
        description: Name one sheet of the workbook.
        type: string
      encoding:
        description: Name the code page of a CSV file that is not UTF-8, like cp1251.
        type: string
