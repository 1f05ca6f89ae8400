# A few real recordings for each paper, at a small scale. After a change that is meant, run:
#   leaneeg run accept --configfile .ci/config.yaml
data: own
recordings: .ci/sheet.csv
results: results/ci
expected: .ci/expected.csv
grover: { psf_sensors: [92, 252], psf_depths_cm: [2], psf_sources: 2 } # the demo checks its theory
singh: { max_trials: 8, extra_trials: 2, reading_trials: { train: 1, test: 2 }, chunks: 1 }
okabe: { frames: 8, seeds: 3, sigma_step: 1, control_seeds: 1, chunks: 1 }
methods:
  PCHIP: { recover: examples/pchip.py:pchip }
