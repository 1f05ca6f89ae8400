# The papers' parameters. How much is computed is in tiers/<tier>.yaml, and on what in tiers/<tier>.csv.
# Any key can be overridden:  snakemake --config data=sample "okabe={seeds: 20}"

data: demo # the tier: demo, sample, full or own
mirror: "" # a folder of <set>/<file> to copy from, in place of downloading
recordings: "" # the sheet of your own files, for data=own
results: results # a run writes <results>/<tier>/
expected: "" # the accepted values, for check and accept; by default resources/expected/<tier>.csv
pybsbl: "" # your copy of pyBSBL, for the benchmark target
seed: 0
methods: {} # your own, such as {PCHIP: {recover: my.py:pchip}}; see docs/own-methods.md

head: # the four-shell model of grover and boring
  radii_cm: [7.8, 7.9, 8.6, 9.2] # brain, cerebrospinal fluid, skull, scalp (section II: set A)
  other_radii_cm: [7.9, 8.0, 8.6, 9.1] # those of Fig. 4 (set B)
  csf_conductivity: 5 # times the brain's and the scalp's
  skull_ratio: 15 # the brain's conductivity over the skull's
  skull_ratios: [15, 30, 80] # where a figure compares them

boring:
  band_hz: [1, 100]
  noisy_channel: 3 # left out if its SD is over this many times the median channel's
  artefact: 4 # a second is left out if its RMS is over this many times the median second's
  window_s: 1
  windows: 1000
  nearest_pairs: 80
  target_angle_rad: 0.031 # 3 mm on the scalp
  other_reference: { egi128: [E63, E100] } # by data set (yours is `own`): a second reading of "the mastoids"

krusienski:
  channels: [Fz, Cz, Pz, Oz, P3, P4, PO7, PO8]
  band_hz: [0.5, 30]
  filter_order: 3
  bits: [1, 2, 4, 8, 12] # must include 1 and 12, which the claims compare
  range_rule: symmetric # symmetric, minmax or 3sd; the paper does not say
  epoch_s: 0.8
  feature_hz: 20
  swlda: { p_enter: 0.10, p_remove: 0.15, max_features: 60 }
  added_mains: [10] # simulated mains, as multiples of the EEG's RMS
  rhythm_hz: [8, 30] # for band-power decoding

grover:
  energy_share: 0.99 # that defines the spatial Nyquist rate
  sensor_noise: 1.0e-5 # in each harmonic, for Figs. 10 and 11
  noise_radii_cm: [0.5, 4] # of the noise sources of Fig. 11
  tree_levels: [1, 6, 36, 216, 1296, 7776] # our tree, with the paper's total of 9,331 sensors
  tree_sensors: [128, 512, 2048, 9331] # for which the best symmetric tree is searched
  tree_budget_bits: 8 # the energy of global referencing at this many bits
  # Fig. 8, with the settings of the authors' public code
  psf_radii_cm: [8.0, 8.5, 9.2]
  psf_conductivities: [0.33, 0.0042, 0.33]
  l1_ratio: 0.01
  penalty: 0.1 # where their path ends. As in MATLAB, its ridge is divided by the root of the sensors
  weak_penalty: 0.001
  psf_snr_db: 20 # at each sensor, for the noisy variant
  psf_variant_sources: 4 # of the sources at each depth, those that the variants of Fig. 8 take

singh:
  cue_window_s: [0.5, 3.5] # a trial, from its cue
  uncued_samples: 480 # a trial of a recording with no cues
  calibration_trials: 20 # for gp, and for your own methods
  method_ratios: [2, 4] # at which the target `methods` compares recoveries
  extra_trials: 10 # test trials that also pass through the converter, and uncalibrated gp
  reading_trials: { train: 8, test: 24 } # also recovered under the other readings of the paper
  classifier_band_hz: [7, 30]
  converter: { bits: 12, supply_v: 1, sfreq: 500, unit_capacitor_f: 1.0e-15 } # the capacitor is assumed

okabe:
  channel: Fp1
  frame_ms: 3000
  multiplexed_channels: 4
  interval_ms: [5, 8]
  calibration_frames: 10 # of each recording; they choose the BSBL setting and train gp
  # The paper gives no BSBL setting. The best of these on the calibration frames is used.
  atoms: [150, 300, 600]
  block_sizes: [15, 30]
  iterations: 15

assess:
  max_error: 0.1
  band_hz: [0.5, 45]
  paper: "" # whose first recording is studied; by default, the first paper that offers one
