# Real recordings, with fewer repeats than the papers.
unjudged: {} # data sets that are shown, but do not decide a verdict

grover:
  psf_sensors: [92, 252, 492, 1212]
  psf_depths_cm: [0.5, 1.5, 2.5, 3.5]
  psf_sources: 24 # at each depth
  dipole_spacing_cm: 0.5

singh:
  masks: 1 # of each trial, at each ratio
  max_trials: 20 # of each split
  extra_trials: 3
  reading_trials: { train: 1, test: 4 }
  chunks: 1 # jobs a recording; results do not depend on it

okabe:
  sigma_step: 0.1 # σ runs from 0.1 to 3.9, and always takes in 0.3, 0.8, 0.9 and 1.2
  frames: 20 # scored, of each recording
  seeds: 4
  control_seeds: 2 # schedules of each frame, in the controls
  chunks: 1 # jobs a recording; results do not depend on it

assess:
  paper: okabe # its recordings last minutes, so that the test set has many segments
