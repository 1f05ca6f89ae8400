"""The methods and ratios that the tables compare."""

RIVALS = ("bsbl", "sparse")
PAPER_METHODS = ("completion", *RIVALS)
OUR_BASELINES = ("linear", "spline")
#: The Gaussian process with no calibration trials.
SELF_TAUGHT_GP = "gp_uncalibrated"
#: The rivals, when they get binary projections in place of samples.
PROJECTED = {rival: f"{rival}_projected" for rival in RIVALS}
CLASSIFIED = (*PAPER_METHODS, *OUR_BASELINES, "gp", *PROJECTED.values())
ALL_METHODS = (*CLASSIFIED, SELF_TAUGHT_GP)
RATIOS = (2, 4)
#: The method and ratio of a trial that was not under-sampled.
ORIGINAL = ("original", 1)


def as_sensed(method: str, sensing: str) -> str:
    """The name of a method's results under one reading of what the baselines measured."""
    return PROJECTED.get(method, method) if sensing == "projections" else method
