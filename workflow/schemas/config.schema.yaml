$schema: https://json-schema.org/draft/2020-12/schema
description: >-
  config/config.yaml, config/tiers/<tier>.yaml and overrides. Together they must set every key here,
  and none may set another; leaneeg.workflow.config checks both, to name the nearest valid key.
$defs:
  positive: &positive { type: number, exclusiveMinimum: 0 }
  share: &share { type: number, exclusiveMinimum: 0, exclusiveMaximum: 1 }
  count: &count { type: integer, minimum: 1 }
  positives: &positives { type: array, items: *positive, minItems: 1, uniqueItems: true }
  counts: &counts { type: array, items: *count, minItems: 1, uniqueItems: true }
  band: &band { type: array, items: { type: number, minimum: 0 }, minItems: 2, maxItems: 2 }
  radii: &radii { type: array, items: *positive, minItems: 4, maxItems: 4 }
type: object
properties:
  data: { type: string, enum: [demo, sample, full, own] }
  mirror: { type: string }
  recordings: { type: string }
  pybsbl: { type: string }
  seed: { type: integer, minimum: 0 }
  unjudged: { type: object, additionalProperties: { type: array, items: { type: string } } }
  head:
    type: object
    properties:
      radii_cm: *radii
      other_radii_cm: *radii
      csf_conductivity: *positive
      skull_ratio: *positive
      skull_ratios: *positives
  boring:
    type: object
    properties:
      band_hz: *band
      noisy_channel: { type: number, exclusiveMinimum: 1 }
      artefact: { type: number, exclusiveMinimum: 1 }
      window_s: *positive
      windows: { type: integer, minimum: 20 }
      nearest_pairs: { type: integer, minimum: 2 }
      target_angle_rad: *positive
  krusienski:
    type: object
    properties:
      channels: { type: array, items: { type: string }, minItems: 1, uniqueItems: true }
      band_hz: *band
      filter_order: *count
      bits:
        type: array
        items: { type: integer, minimum: 1, maximum: 24 }
        uniqueItems: true
        allOf: [{ contains: { const: 1 } }, { contains: { const: 12 } }]
      range_rule: { type: string, enum: [symmetric, minmax, 3sd] }
      epoch_s: { type: number, exclusiveMinimum: 0, maximum: 1 }
      feature_hz: *positive
      swlda:
        type: object
        properties:
          p_enter: *share
          p_remove: *share
          max_features: *count
      added_mains: { type: array, items: *positive, maxItems: 3, uniqueItems: true }
      rhythm_hz: *band
  grover:
    type: object
    properties:
      energy_share: *share
      sensor_noise: *positive
      noise_radii_cm: *positives
      tree_levels: { type: array, items: *count, minItems: 2 }
      tree_sensors: *counts
      tree_budget_bits: *positive
      psf_radii_cm: *positives
      psf_conductivities: { type: array, items: *positive, minItems: 1 }
      l1_ratio: *share
      penalty: *positive
      weak_penalty: *positive
      psf_snr_db: { type: number }
      psf_sensors: { type: array, items: *count, minItems: 2, uniqueItems: true }
      psf_depths_cm: *positives
      psf_sources: { type: integer, minimum: 2 }
      dipole_spacing_cm: { type: number, minimum: 0.25 }
  singh:
    type: object
    properties:
      cue_window_s: *band
      uncued_samples: { type: integer, minimum: 32 }
      calibration_trials: *count
      classifier_band_hz: *band
      converter:
        type: object
        properties:
          bits: { type: integer, minimum: 11, maximum: 20 }
          supply_v: *positive
          sfreq: { type: number, minimum: 400 }
          unit_capacitor_f: *positive
      masks: *count
      max_trials: *count
      chunks: *count
  okabe:
    type: object
    properties:
      channel: { type: string }
      frame_ms: *count
      multiplexed_channels: { type: integer, minimum: 1, maximum: 6 }
      interval_ms: { type: array, items: *count, minItems: 2, maxItems: 2 }
      calibration_frames: *count
      atoms: *counts
      block_sizes: *counts
      iterations: *count
      sigma_step: { type: number, minimum: 0.01 }
      frames: { type: integer, minimum: 2 }
      seeds: { type: integer, minimum: 2 }
      control_seeds: *count
      chunks: *count
  assess:
    type: object
    properties:
      max_error: *positive
      band_hz: *band
