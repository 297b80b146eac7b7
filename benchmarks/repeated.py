"""Times the first and the median repeated detect on 20 graphs of 40 vertices, in the Python and the R package."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import ROOT, report, timed

CALLS = 31
PYTHON = os.environ.get("PYTHON", sys.executable)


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


def has(language: str, command: list[str]) -> bool:
    if shutil.which(command[0]) and subprocess.run(command, capture_output=True).returncode == 0:
        return True
    print(f"repeated detect from {language} is skipped, because this fails: {' '.join(command)}", file=sys.stderr)
    return False


def compare(scratch: Path) -> None:
    """Installs each package as a user would, with its engine. The variable PYTHON names another Python."""
    python, r = scratch / "python-library", scratch / "r-library"
    if has("Python", [PYTHON, "-c", "import networkx, pandas, pip, scipy"]):
        timed([PYTHON, "-m", "pip", "install", "--no-deps", "--no-index", "--target", python, ROOT])
        row("Python", timed(["env", "NETMIRROR=", f"PYTHONPATH={python}", PYTHON, __file__, "--calls"]).output)
    if has("R", ["Rscript", "-e", "library(igraph); library(jsonlite)"]):
        r.mkdir()
        timed(["R", "CMD", "INSTALL", f"--library={r}", ROOT / "r"])
        row("R", timed(["env", "NETMIRROR=", f"R_LIBS={r}", "Rscript", Path(__file__).with_suffix(".R"), CALLS]).output)


if __name__ == "__main__":
    if sys.argv[1:] == ["--calls"]:
        call_repeatedly()
    else:
        with tempfile.TemporaryDirectory() as directory:
            compare(Path(directory))
