"""Voltages and powers as people read them."""

from leaneeg.reporting.tables import number


def microvolts(amount_uv: float) -> str:
    """Such as "8.1 µV" and "62 mV"."""
    return f"{number(amount_uv / 1e3, 2)} mV" if amount_uv >= 1e3 else f"{number(amount_uv, 2)} µV"


def watts(power_w: float) -> str:
    """Such as "35 µW" and "37.2 mW"."""
    return f"{number(1e3 * power_w, 3)} mW" if power_w >= 1e-3 else f"{number(1e6 * power_w, 3)} µW"
