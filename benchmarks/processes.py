"""Times whole processes of netmirror against baseline.py in one run, and prints a Markdown table."""

import argparse
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NETMIRROR = ROOT / "netmirror"
BASELINE = [sys.executable, ROOT / "benchmarks" / "baseline.py"]
ONE_DIMENSION = ["--embedding", "ase:dimension=1", "--reducer", "cmds"]


def timed(command, heap=None):
    """Returns the seconds and the output of a command."""
    # The baseline gets the BLAS kernel for this processor, and one thread for each of its processes.
    environment = {key: value for key, value in os.environ.items() if not key.startswith("OPENBLAS")}
    environment.update(OPENBLAS_NUM_THREADS="1", JAVA_OPTS=f"-Xmx{heap}" if heap else "")
    began = time.perf_counter()
    done = subprocess.run(list(map(str, command)), env=environment, capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return time.perf_counter() - began, done.stdout


def report(work, ours, theirs):
    print(f"| {work} | {ours:.2f} | {theirs:.2f} | {theirs / ours:.1f}× |", flush=True)


def simulate(path, parameters):
    timed([NETMIRROR, "simulate", "--model", "random-walk:" + parameters, "--out", path])
    return path


def compare(work, path, options, baseline_options, heap=None):
    """Alternates the two, requires the same answer, and returns our median time."""
    ours, theirs = [], []
    for _ in range(3):
        seconds, answer = timed([NETMIRROR, "analyze", path, *options], heap)
        baseline_seconds, expected = timed([*BASELINE, "analyze", path, *baseline_options])
        if f"at time {expected.strip()} " not in answer:
            sys.exit(f"{work}: the baseline found {expected.strip()}, but netmirror says:\n{answer}")
        ours.append(seconds)
        theirs.append(baseline_seconds)
    report(work, statistics.median(ours), statistics.median(theirs))
    return statistics.median(ours)


def main(options, scratch):
    timed([NETMIRROR, "--version"])
    print("| work | netmirror, s | baseline, s | ratio |\n|---|--:|--:|--:|")
    study = scratch / "study.yaml"
    study.write_text(re.sub(".*modularity.*\n", "", (ROOT / "studies" / "comparison.yaml").read_text()))
    report(
        f"comparison study without modularity, {options.replicates:,} replicates",
        timed([NETMIRROR, "study", study, "--out", scratch / "study", "--replicates", options.replicates])[0],
        timed([*BASELINE, "study", options.replicates])[0],
    )
    wide = simulate(scratch / "wide.csv", "vertices=100000,snapshots=24,sparsity=0.0022")
    wide_seconds = compare("n = 100,000, m = 24, in a 1 GB heap", wide, ONE_DIMENSION, [1, 1], "1g")
    long = simulate(scratch / "long.csv", "vertices=200,snapshots=1000,start=0.215")
    compare("n = 200, m = 1,000", long, ONE_DIMENSION, [1, 1])
    if options.organoid:
        method = ["--directed", "--embedding", "ase:dimension=2", "--reducer", "isomap:dimension=2"]
        compare("organoid", options.organoid, method, [2, 2, "directed"])
    if options.million:
        huge = simulate(scratch / "huge.csv", "vertices=1000000,snapshots=24,sparsity=0.00022")
        seconds = timed([NETMIRROR, "analyze", huge, *ONE_DIMENSION], "6g")[0]
        print(f"\nn = 1,000,000 in a 6 GB heap: {seconds:.1f} s, {seconds / wide_seconds:.1f}× the time of n = 100,000")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--replicates", type=int, default=2000)
    parser.add_argument("--organoid", help="the organoid series as a CSV of day,source,target")
    parser.add_argument("--million", action="store_true", help="also n = 1,000,000, which needs 4 GB of disk")
    with tempfile.TemporaryDirectory() as folder:
        main(parser.parse_args(), Path(folder))
