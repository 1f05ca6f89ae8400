# The `grover` section of the config. $defs are those of workflow/schemas/config.schema.yaml.
type: object
properties:
  energy_share: { $ref: "#/$defs/share" }
  sensor_noise: { $ref: "#/$defs/positive" }
  noise_radii_cm: { $ref: "#/$defs/positives" }
  tree_levels: { type: array, items: { $ref: "#/$defs/sensors" }, minItems: 2, maxItems: 20 }
  tree_sensors: { $ref: "#/$defs/counts", items: { $ref: "#/$defs/sensors" } }
  tree_budget_bits: { $ref: "#/$defs/positive", maximum: 64 }
  psf_radii_cm: { $ref: "#/$defs/positives", items: { $ref: "#/$defs/radius" } }
  psf_conductivities: { type: array, items: { $ref: "#/$defs/positive" }, minItems: 1, maxItems: 100 }
  l1_ratio: { $ref: "#/$defs/share" }
  penalty: { $ref: "#/$defs/positive" }
  weak_penalty: { $ref: "#/$defs/positive" }
  psf_snr_db: { type: number }
  psf_sensors: { $ref: "#/$defs/counts", items: { $ref: "#/$defs/sensors" }, minItems: 2 }
  psf_depths_cm: { $ref: "#/$defs/positives" }
  psf_sources: { type: integer, minimum: 2, maximum: 1000 }
  psf_variant_sources: { type: integer, minimum: 2, maximum: 1000, default: 4 }
  dipole_spacing_cm: { type: number, minimum: 0.25 }
