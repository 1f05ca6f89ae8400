# The `grover` section of the config. $defs are those of workflow/schemas/config.schema.yaml.
type: object
properties:
  energy_share: { $ref: "#/$defs/share" }
  sensor_noise: { $ref: "#/$defs/positive" }
  noise_radii_cm: { $ref: "#/$defs/positives" }
  tree_levels: { type: array, items: { $ref: "#/$defs/count" }, minItems: 2 }
  tree_sensors: { $ref: "#/$defs/counts" }
  tree_budget_bits: { $ref: "#/$defs/positive" }
  psf_radii_cm: { $ref: "#/$defs/positives" }
  psf_conductivities: { type: array, items: { $ref: "#/$defs/positive" }, minItems: 1 }
  l1_ratio: { $ref: "#/$defs/share" }
  penalty: { $ref: "#/$defs/positive" }
  weak_penalty: { $ref: "#/$defs/positive" }
  psf_snr_db: { type: number }
  psf_sensors: { type: array, items: { $ref: "#/$defs/count" }, minItems: 2, uniqueItems: true }
  psf_depths_cm: { $ref: "#/$defs/positives" }
  psf_sources: { type: integer, minimum: 2 }
  dipole_spacing_cm: { type: number, minimum: 0.25 }
