"""Shows that the time of monitor for each snapshot does not grow with the length of the series."""

import tempfile
from pathlib import Path

from timing import NETMIRROR, report, timed


def compare(scratch: Path) -> None:
    seconds = {}
    for m in 30, 1030, 10030:
        series = scratch / f"office-{m}.csv"
        timed([NETMIRROR, "simulate", "--model", f"office:snapshots={m}", "--out", series])
        seconds[m] = timed([NETMIRROR, "monitor", series]).seconds
    # The shortest series stands for the start-up.
    short, long = ((seconds[m] - seconds[30]) * 1000 / (m - 30) for m in (1030, 10030))
    report("`monitor`, for each 1,000 of 10,000 snapshots", long, "the same of 1,000", short)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as directory:
        compare(Path(directory))
