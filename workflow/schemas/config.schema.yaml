$schema: https://json-schema.org/draft/2020-12/schema
description: >-
  config/config.yaml, config/tiers/<tier>.yaml and overrides. Together they must set every key that has no default,
  and none may set another. Each paper adds its section, resources/papers/<paper>/schema.yaml.
  leaneeg.workflow.config checks both, to name the nearest valid key. Whatever sets an amount of work has a
  maximum, far above any real use, so that a slip cannot fill the memory.
$defs:
  positive: &positive { type: number, exclusiveMinimum: 0 }
  share: &share { type: number, exclusiveMinimum: 0, exclusiveMaximum: 1 }
  count: &count { type: integer, minimum: 1, maximum: 10000 }
  positives: &positives { type: array, items: *positive, minItems: 1, maxItems: 100, uniqueItems: true }
  counts: &counts { type: array, items: *count, minItems: 1, maxItems: 100, uniqueItems: true }
  band: &band { type: array, items: { type: number, minimum: 0 }, minItems: 2, maxItems: 2 }
  radius: &radius { type: number, exclusiveMinimum: 0, maximum: 20 }
  sensors: { type: integer, minimum: 1, maximum: 100000 }
  chunks: { type: integer, minimum: 1, maximum: 1000 }
  radii: &radii { type: array, items: *radius, minItems: 4, maxItems: 4 }
type: object
properties:
  data: { type: string, enum: [demo, sample, full, own] }
  mirror: { type: string }
  recordings: { type: string }
  results: { type: string, default: results }
  expected: { type: string, default: "" }
  pybsbl: { type: string }
  seed: { type: integer, minimum: 0 }
  unjudged: { type: object, additionalProperties: { type: array, items: { type: string } } }
  methods: { type: object, default: {} } # leaneeg.workflow.own_methods checks its entries
  head:
    type: object
    properties:
      radii_cm: *radii
      other_radii_cm: *radii
      csf_conductivity: *positive
      skull_ratio: *positive
      skull_ratios: *positives
  assess:
    type: object
    properties:
      max_error: *positive
      band_hz: *band
      paper: { type: string, default: "" }
