# The `singh` section of the config. $defs are those of workflow/schemas/config.schema.yaml.
type: object
properties:
  cue_window_s: { $ref: "#/$defs/band", items: { type: number, minimum: 0, maximum: 600 } }
  uncued_samples: { type: integer, minimum: 32, maximum: 100000 }
  calibration_trials: { $ref: "#/$defs/count" }
  method_ratios:
    type: array
    items: { type: number, exclusiveMinimum: 1, maximum: 1000 }
    minItems: 1
    maxItems: 8
    uniqueItems: true
    default: [2, 4]
  extra_trials: { $ref: "#/$defs/count", default: 10 }
  reading_trials:
    type: object
    properties:
      train: { $ref: "#/$defs/count", default: 8 }
      test: { $ref: "#/$defs/count", default: 24 }
  classifier_band_hz: { $ref: "#/$defs/band" }
  converter:
    type: object
    properties:
      bits: { type: integer, minimum: 11, maximum: 20 }
      supply_v: { $ref: "#/$defs/positive" }
      sfreq: { type: number, minimum: 400, maximum: 1000000 }
      unit_capacitor_f: { $ref: "#/$defs/positive" }
  masks: { $ref: "#/$defs/count" }
  max_trials: { $ref: "#/$defs/count", maximum: 1000000 }
  chunks: { $ref: "#/$defs/chunks" }
