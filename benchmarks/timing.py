"""What the scripts that time whole processes share."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
# The archive's launcher: that of the checkout first looks for stale sources.
NETMIRROR = max(ROOT.glob("cli/target/dist/netmirror-*/bin/netmirror"))


class Run(NamedTuple):
    seconds: float
    output: str
    megabytes: float


def timed(command: Sequence[object], heap: str = "") -> Run:
    """Runs a command that must succeed; megabytes is the peak of its resident memory, on Linux."""
    # A baseline gets the BLAS kernel for this processor, and one thread for each of its processes.
    environment = {key: value for key, value in os.environ.items() if not key.startswith("OPENBLAS")}
    environment.update(OPENBLAS_NUM_THREADS="1", JAVA_OPTS=f"-Xmx{heap}" if heap else "")
    with tempfile.TemporaryFile("w+") as output:
        began = time.perf_counter()
        child = subprocess.Popen(list(map(str, command)), env=environment, stdout=output, stderr=output)
        _, child.returncode, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - began
        output.seek(0)
        text = output.read()
    if child.returncode:
        sys.exit(text)
    return Run(seconds, text, usage.ru_maxrss / 1024)


def report(work: str, ours: float, peer: str, theirs: float) -> None:
    print(f"| {work} | {ours:.3g} | {peer} | {theirs:.3g} | {theirs / ours:.3g}× |", flush=True)
