import pandas as pd


def fig1_squares(largest):
    return pd.DataFrame({"number": n, "square": n * n} for n in range(largest + 1))
