"""Files as low-power devices and their programs write them. Signals are in microvolts."""

import struct

import edfio
import numpy as np
import pandas as pd
from support.files import NAMES, overwrite

MUSE = ["TP9", "AF7", "AF8", "TP10"]
UNIX_S = 1.7e9


def _write(path, preamble, columns, **options):
    table = pd.DataFrame(columns).to_csv(index=False, lineterminator="\n", **options)
    path.write_text(preamble + table, encoding="utf-8")
    return path


def _dates(seconds):
    return pd.to_datetime(seconds, unit="s").strftime("%Y-%m-%d %H:%M:%S.%f").str[:-3]


def write_openbci(path, signals):
    count = np.arange(signals.shape[1])
    preamble = "%OpenBCI Raw EXG Data\n%Number of channels = 8\n%Sample Rate = 250 Hz\n"
    columns = {"Sample Index": count % 256}
    columns |= {f" EXG Channel {number}": x for number, x in enumerate(signals)}
    columns |= {" Accel Channel 0": np.sin(count), " Timestamp": UNIX_S + count / 250}
    return _write(
        path, preamble, columns | {" Timestamp (Formatted)": _dates(UNIX_S + count / 250)}
    )


def write_old_openbci(path, signals):
    count = np.arange(signals.shape[1])
    preamble = "%OpenBCI Raw EEG Data\n%\n%Sample Rate = 250.0 Hz\n%First Column = SampleIndex\n"
    columns = [count % 256, *signals, *np.zeros((3, len(count))), ["12:00:00.000"] * len(count)]
    return _write(path, preamble, dict(enumerate(columns)), header=False)


def write_brainflow(path, signals):
    count = np.arange(signals.shape[1])
    others = np.zeros((13, len(count)))
    columns = [count % 256, *signals, *others, UNIX_S + count / 250, 0 * count]
    return _write(path, "", dict(enumerate(columns)), header=False, sep="\t")


def write_muse_lsl(path, signals):
    stamps = np.round(UNIX_S + np.arange(signals.shape[1]) / 256, 3)
    columns = {"timestamps": stamps, **dict(zip(MUSE, signals, strict=True))}
    return _write(path, "", columns | {"Right AUX": signals[0][::-1]})


def write_mind_monitor(path, signals):
    columns = {"TimeStamp": _dates(UNIX_S + np.arange(signals.shape[1]) / 256), "Delta_TP9": 0.4}
    columns |= {f"RAW_{name}": x for name, x in zip(MUSE, signals, strict=True)}
    lines = (
        _write(path, "", columns | {"Battery": 80, "Elements": ""})
        .read_text(encoding="utf-8")
        .splitlines(True)
    )
    lines.insert(50, lines[50].partition(",")[0] + ",,,,,,,/muse/elements/blink\n")
    path.write_text("".join(lines), encoding="utf-8")
    return path


def write_table(path, signals, **options):
    columns = {"Time (s)": np.arange(signals.shape[1]) / 250}
    return _write(path, "", columns | dict(zip(NAMES, signals, strict=True)), **options)


def write_xdf(
    path, signals, pause_at=None, marker_s=1.0, pause_s=5, labels=NAMES, unit="microvolts", other=""
):
    """An EEG stream at 250 Hz, in chunks, a stream with the one marker "go", and any ``other``."""

    def chunk(tag, content):
        return struct.pack("<BIH", 4, len(content) + 2, tag) + content

    def header(number, kind, count, rate, form, desc=""):
        fields = {"name": kind, "type": kind, "channel_count": count, "nominal_srate": rate}
        fields |= {"channel_format": form, "desc": desc}
        xml = "".join(f"<{name}>{value}</{name}>" for name, value in fields.items())
        return chunk(2, struct.pack("<I", number) + f"<info>{xml}</info>".encode())

    def samples(number, stamps, values):
        body = b"".join(struct.pack("<Bd", 8, t) + x for t, x in zip(stamps, values, strict=True))
        return chunk(3, struct.pack("<IBI", number, 4, len(stamps)) + body)

    count = np.arange(signals.shape[1])
    stamps = 100 + count / 250 + pause_s * (count >= (pause_at or np.inf))
    described = "".join(f"<channel><label>{n}</label><unit>{unit}</unit></channel>" for n in labels)
    parts = [b"XDF:", chunk(1, b"<info><version>1.0</version></info>")]
    parts.append(header(1, "Markers", 1, 0, "string"))
    parts.append(
        header(2, "EEG", len(signals), 250, "float32", f"<channels>{described}</channels>")
    )
    parts.append(samples(1, [100 + marker_s], [b"\x01\x02go"]))
    if other:
        parts.append(header(3, other, 1, 250, "float32"))
        parts.append(samples(3, stamps, [x.astype("<f4").tobytes() for x in signals[0]]))
    for own in np.array_split(count, 5):
        parts.append(samples(2, stamps[own], [x.astype("<f4").tobytes() for x in signals.T[own]]))
    path.write_bytes(b"".join(parts))
    return path


def write_gdf(path, signals):
    """Version 1, in millivolts, with records of a second at 250 Hz."""
    count, n_records = len(signals), signals.shape[1] // 250
    fixed = b"GDF 1.25".ljust(168) + b"2020010100000000" + struct.pack("<q", 256 * (count + 1))
    fixed += bytes(44) + struct.pack("<qIII", n_records, 1, 1, count)
    fields = b"".join(name.encode().ljust(16) for name in NAMES) + b" " * 80 * count
    fields += b"mV".ljust(8) * count
    for form, value in (("d", -0.3), ("d", 0.3), ("q", -30000), ("q", 30000)):
        fields += struct.pack(f"<{form}", value) * count
    fields += b" " * 80 * count + struct.pack("<i", 250) * count + struct.pack("<i", 3) * count
    records = np.round(100 * signals).astype("<i2").reshape(count, n_records, 250).swapaxes(0, 1)
    no_events = struct.pack("<B3sI", 1, b"\xfa\0\0", 0)
    path.write_bytes(fixed + fields + bytes(32 * count) + records.tobytes() + no_events)
    return path


def write_edf_with_gap(path, signals):
    """EDF+D at 100 Hz. Ten seconds pass after the fifth, and "cue" comes 1.5 s after that."""
    channels = zip(signals, NAMES, strict=True)
    listed = [edfio.EdfSignal(x, 100, label=name, physical_dimension="uV") for x, name in channels]
    edfio.Edf(listed, annotations=[edfio.EdfAnnotation(6.5, None, "cue" + " " * 9)]).write(path)
    content = path.read_bytes().replace(b"+6.5\x14cue   ", b"+16.5\x14cue \0")
    content = content.replace(b"+16.5\x14cue \0      \x14", b"+16.5\x14cue\x14".ljust(18, b"\0"))
    for second in range(5, 10):
        start = content.index(f"+{second}\x14\x14\0".encode())
        stop = content.index(b"\0\0", start)
        content = content[:start] + b"+1" + content[start + 1 : stop] + content[stop + 1 :]
    path.write_bytes(content)
    overwrite(path, 192, b"EDF+D")
    return path


def write_ascii_brainvision(path, signals, labels=NAMES):
    """A line a channel, with decimal commas, at 250 Hz."""
    path.write_text(
        "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\n"
        f"DataFile={path.stem}.dat\nDataFormat=ASCII\nDataOrientation=VECTORIZED\n"
        f"NumberOfChannels={len(signals)}\nDataPoints={signals.shape[1]}\nSamplingInterval=4000\n"
        "[ASCII Infos]\nDecimalSymbol=,\nSkipLines=0\nSkipColumns=1\n[Channel Infos]\n"
        + "".join(f"Ch{number + 1}={label},,1,uV\n" for number, label in enumerate(labels)),
        encoding="utf-8",
    )
    lines = (
        f"{n} " + " ".join(f"{v:.3f}" for v in x) for n, x in zip(labels, signals, strict=True)
    )
    path.with_suffix(".dat").write_text("\n".join(lines).replace(".", ",") + "\n", encoding="utf-8")
    return path
