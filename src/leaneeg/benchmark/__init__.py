"""Speed of the kernels, as ratios to plain baselines. The baselines are the tests' oracles too."""
