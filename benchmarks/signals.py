"""Times detect on 1,000 signals of 10,000 readings, against NumPy's correlations alone."""

import sys
from pathlib import Path

import numpy as np

from timing import NETMIRROR, report, timed

WINDOW = 200
CORRELATE = f"""import sys, numpy as np
x = np.load(sys.argv[1]) if sys.argv[1].endswith("npy") else np.loadtxt(sys.argv[1], delimiter=",")
kept = [np.corrcoef(window.T) for window in np.split(x, len(x) // {WINDOW})]"""


def compare(scratch: Path) -> None:
    """The signals lie in 20 correlated groups, and a fifth of them change group after reading 6,000."""
    random = np.random.default_rng(1)
    common, x = random.normal(size=(10_000, 20)), random.normal(size=(10_000, 1000))
    index = np.arange(1000)
    x[:6000] += common[:6000, index % 20]
    x[6000:] += common[6000:, np.where(index < 200, index // 10, index % 20)]
    np.save(scratch / "signals.npy", x)
    np.savetxt(scratch / "signals.csv", x, delimiter=",", fmt="%.5f")
    for file in scratch / "signals.npy", scratch / "signals.csv":
        found = timed([NETMIRROR, "detect", file, "--signals", "correlation", "--window", WINDOW], "2g")
        if f"Jump after time {6001 - WINDOW} " not in found.output:
            sys.exit("detect missed the change in the signals:\n" + found.output)
        peer = timed([sys.executable, "-c", CORRELATE, file]).seconds
        work = f"`detect` on 1,000 signals of 10,000 readings, from `{file.suffix}`, in 2 GB"
        report(work, found.seconds, "NumPy's correlations alone", peer)
