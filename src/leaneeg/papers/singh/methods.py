"""The methods and ratios that the tables compare."""

PAPER_METHODS = ("completion", "bsbl", "sparse")
OUR_BASELINES = ("linear", "spline")
#: The Gaussian process with no calibration trials.
SELF_TAUGHT_GP = "gp_uncalibrated"
ALL_METHODS = (*PAPER_METHODS, *OUR_BASELINES, "gp", SELF_TAUGHT_GP)
RATIOS = (2, 4)
#: The method and ratio of a trial that was not under-sampled.
ORIGINAL = ("original", 1)
