from leaneeg.reporting.intervals import Estimate


def square(squares):
    return Estimate(squares.set_index("number")["square"][3])
