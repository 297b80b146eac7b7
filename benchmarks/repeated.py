"""Times the first and the median repeated detect on 20 graphs of 40 vertices, in the Python and the R package."""

import statistics
import sys
import tempfile
import time
from pathlib import Path

from timing import ROOT, report, timed

CALLS = 31


def call_repeatedly() -> None:
    """Prints the seconds of each call. Each gets new graphs, so that no answer can be reused."""
    import netmirror
    import networkx

    for call in range(CALLS):
        graphs = [networkx.gnp_random_graph(40, 0.1 if t < 12 else 0.3, seed=20 * call + t) for t in range(20)]
        began = time.perf_counter()
        found = netmirror.detect(graphs)
        print("seconds", time.perf_counter() - began)
        if 11 not in list(found.changepoints["index"]):
            sys.exit(f"call {call} missed the change:\n{found}")


def row(language: str, output: str) -> None:
    first, *later = (float(line.split()[1]) for line in output.splitlines() if line.startswith("seconds "))
    report(f"repeated `detect` from {language}, n = 40, m = 20", statistics.median(later), "its first call", first)


def compare(scratch: Path) -> None:
    """Installs both packages as a user would, each with its engine."""
    python, r = scratch / "python-library", scratch / "r-library"
    r.mkdir()
    timed([sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "--target", python, ROOT])
    timed(["R", "CMD", "INSTALL", f"--library={r}", ROOT / "r"])
    row("Python", timed(["env", "NETMIRROR=", f"PYTHONPATH={python}", sys.executable, __file__, "--calls"]).output)
    row("R", timed(["env", "NETMIRROR=", f"R_LIBS={r}", "Rscript", Path(__file__).with_suffix(".R"), CALLS]).output)


if __name__ == "__main__":
    if sys.argv[1:] == ["--calls"]:
        call_repeatedly()
    else:
        with tempfile.TemporaryDirectory() as directory:
            compare(Path(directory))
