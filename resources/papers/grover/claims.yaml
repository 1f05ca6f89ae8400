nyquist_15:
  source: Fig. 6
  statement: With a skull ratio of 1/15, 99% of the energy needs the degrees below 19, so 361 sensors.
  paper_value: 19
  unit: degrees
  needs: theory
  at_least: 18
  at_most: 20
  basis: within one degree, since the last may or may not be counted
  tolerance: 0
  measure: nyquist
  given: { skull_ratio: 15 }
  choices: [radii]
nyquist_30:
  source: Fig. 6
  statement: With a skull ratio of 1/30, it needs the degrees below 17, so 289 sensors.
  paper_value: 17
  unit: degrees
  needs: theory
  at_least: 16
  at_most: 18
  basis: within one degree, since the last may or may not be counted
  tolerance: 0
  measure: nyquist
  given: { skull_ratio: 30 }
  choices: [radii]
nyquist_exceeds_128:
  source: Section III-A
  statement: The spatial Nyquist rate is above 128 sensors (skull ratio 1/15).
  paper_value: over 128
  unit: sensors
  needs: theory
  above: 128
  basis: the paper's own limit
  tolerance: 0
  choices: [radii]
approximation_converges:
  choices: [radii]
  given: { skull_ratio: 15 }
  source: Corollary 1
  statement: The approximate transfer function tends to the exact one (their ratio at degree 2,000).
  paper_value: 1
  unit: ratio
  needs: theory
  at_least: 0.99
  at_most: 1.01
  basis: within 1%
  tolerance: 1.0e-5
psf_narrows:
  source: Fig. 8
  statement: From a few hundred sensors to over a thousand, the point spread narrows at all depths (at the depth that gains least).
  paper_value: above 0
  unit: percent
  needs: theory
  above: 0
  basis: the paper gives only the direction
  tolerance: 1.0
  measure: least_narrowing
  requires: a grid of over a thousand sensors, and one of 252
  choices: [fewest_sensors, path_end]
psf_narrows_weak_penalty:
  kind: beyond
  source: Fig. 8
  statement: More sensors also narrow it with a penalty a hundred times weaker than the authors' code ends on (percent).
  paper_value: above 0
  unit: percent
  needs: theory
  above: 0
  basis: the paper gives only the direction
  tolerance: 1.0
  measure: least_narrowing
  requires: a grid of over a thousand sensors, and one of 252
  given: { path_end: weak }
  choices: [fewest_sensors]
spacing_10k:
  kind: arithmetic
  source: Fig. 9
  statement: Ten thousand sensors are about 3 mm apart.
  paper_value: 3
  unit: mm
  needs: theory
  at_least: 2.5
  at_most: 3.5
  basis: the paper rounds to whole millimetres
  tolerance: 1.0e-4
bound_grows_with_depth:
  source: Fig. 10
  statement: The bound on localisation error grows with depth (least ratio from one depth to the next).
  paper_value: above 1
  unit: ratio
  needs: theory
  above: 1
  basis: the paper gives only the direction
  tolerance: 1.0e-4
  choices: [radii, skull_ratio, normalisation]
bound_falls_with_noise:
  source: Fig. 10
  statement: Halving the sensor noise lowers the bound at every depth (least factor).
  paper_value: above 1
  unit: ratio
  needs: theory
  above: 1
  basis: the paper gives only the direction
  tolerance: 1.0e-4
  choices: [radii, skull_ratio, normalisation]
  kind: arithmetic
deep_noise_spares_shallow_sources:
  source: Fig. 11
  statement: The strongest deep noise hardly raises the bound within 1 cm of the surface (largest rise, in cm).
  paper_value: about 0
  unit: cm
  needs: theory
  at_most: 0.1
  basis: a millimetre would not show in the paper's figure
  tolerance: 1.0e-5
  choices: [noise_scale, normalisation, radii, skull_ratio]
shallow_noise_harms_deep_sources:
  source: Fig. 11
  statement: Even the weakest noise from a radius of 4 cm raises the bound for the sources beneath it, more than equally strong deep noise does (least excess).
  paper_value: substantial
  unit: cm
  needs: theory
  above: 0.1
  basis: more than the millimetre that counts as no effect for deep noise
  tolerance: 1.0e-5
  choices: [noise_scale, normalisation, radii, skull_ratio]
hierarchy_is_linear:
  source: Section IV-B
  statement: A hierarchy's total bits grow linearly (bits that each sensor needs more when their number doubles).
  paper_value: 0
  unit: bits
  needs: theory
  at_most: 0.05
  basis: a tenth of what n log n adds
  tolerance: 1.0e-5
  kind: arithmetic
others_are_n_log_n:
  source: Section IV-B
  statement: Global and sequential referencing grow as n log n (the same measure, for the better of the two).
  paper_value: 0.5
  unit: bits
  needs: theory
  at_least: 0.45
  basis: within a tenth of the half bit that the paper's formulas give
  tolerance: 1.0e-5
  kind: arithmetic
tree_bit_saving:
  source: Section IV-B1
  statement: With 9,331 sensors spaced as in Fig. 9, a leaf that is referenced to its neighbour saves over 3 bits.
  paper_value: over 3
  unit: bits
  needs: theory
  above: 3
  basis: the paper's own limit
  tolerance: 1.0e-4
  choices: [radii, skull_ratio]
tree_mean_bit_saving:
  source: Section IV-B1
  statement: The best tree of 9,331 sensors can save over 3 bits on average, at the same error on the worst channel.
  paper_value: over 3
  unit: bits
  needs: theory
  above: 3
  basis: the paper's own limit
  tolerance: 1.0e-3
  choices: [coverage, skull_ratio, radii, energy_model]
tree_energy_saving:
  choices: [coverage, skull_ratio, radii, energy_model]
  source: Section IV-B1
  statement: The best tree of 9,331 sensors can save over 3 times the energy.
  paper_value: over 3
  unit: ratio
  needs: theory
  above: 3
  basis: the paper's own limit
  tolerance: 1.0e-3
