# The papers' own scale, but for Singh's 100 masks of every trial.
unjudged: {} # data sets that are shown, but do not decide a verdict

grover:
  psf_sensors: [92, 252, 492, 1212, 6252]
  psf_depths_cm: [0.5, 1, 1.5, 2, 2.5, 3, 3.5]
  psf_sources: 24 # at each depth
  dipole_spacing_cm: 0.5

singh:
  masks: 2 # of each trial, at each ratio; the paper's own data gets at least two
  max_trials: 300 # of each split
  chunks: 24 # jobs a recording; results do not depend on it

okabe:
  sigma_step: 0.1 # σ runs from 0.1 to 3.9, and always takes in 0.3, 0.8, 0.9 and 1.2
  frames: 10 # scored, of each recording: the paper's 150, over 15 people
  seeds: 100
  control_seeds: 2 # schedules of each frame, in the controls
  chunks: 2 # jobs a recording; results do not depend on it
