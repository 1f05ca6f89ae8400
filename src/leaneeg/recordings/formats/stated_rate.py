"""The sampling rate that the lines above a table state."""

import math
import re

from leaneeg.recordings.labels import say_what_they_are

#: The rates that EEG has.
LEAST_SFREQ, MOST_SFREQ = 20, 1e5
#: Such as "Sample Rate = 250 Hz", "EEG fs: 2.56e+02", "sampling rate:eeg_128" and "Time:256Hz".
_STATEMENT = re.compile(
    r"(?P<subject>[a-z_ ]*?)"
    r"(?:sampl\w*[ _]?(?:rate|freq\w*)|(?<![a-z])(?:srate|fs|sfreq)\b|(?P<bare>\brate\b)"
    r"|\btime(?=:\d+ ?hz))(?:\W+(?P<named>k?hz))?[^\w\n]*(?:eeg_)?"
    r"(?P<number>\d{1,3}(?:[ ,']\d{3})+(?![\d,])(?:\.\d+)?|\d+,\d+(?= ?k?hz|\s*$)"
    r"|\d+(?:\.\d*)?(?:e[-+]?\d+)?) ?(?P<unit>khz)?",
    re.IGNORECASE | re.MULTILINE,
)


def stated_rate(header: str) -> float:
    """The EEG's rate in Hz. It is NaN if none is stated, or several that could each be meant."""
    statements = [each for each in _STATEMENT.finditer(header) if _may_be_the_eegs(each)]
    of_eeg = [each for each in statements if "eeg" in each[0].lower()]
    rates = {_in_hz(each) for each in of_eeg or statements}
    return rates.pop() if len(rates) == 1 else math.nan


def _may_be_the_eegs(statement: re.Match[str]) -> bool:
    """An accelerometer's is not, nor is a heart rate or a baud rate."""
    subject = statement["subject"].strip()
    if "eeg" in subject.lower():
        return True
    return not (say_what_they_are([subject])[0] or (statement["bare"] and subject))


def _in_hz(statement: re.Match[str]) -> float:
    """1,000 and 1.000 are a thousand in one country, and one in another. Only one is EEG's."""
    text = statement["number"]
    scale = 1000 if "khz" in f"{statement['unit']}{statement['named']}".lower() else 1
    readings = []
    if re.fullmatch(r"\d+([.,]\d*)?(e[-+]?\d+)?", text, re.IGNORECASE):
        readings.append(scale * float(text.replace(",", ".")))
    if re.fullmatch(r"\d{1,3}([ ,']\d{3})+(\.\d+)?|\d\d?\.\d{3}", text):
        has_decimals = len(re.findall(r"\D", text)) > 1
        readings.append(scale * float(re.sub("[ ,']" if has_decimals else r"\D", "", text)))
    usual = [rate for rate in readings if LEAST_SFREQ <= rate < MOST_SFREQ]
    return (usual or readings)[0]
