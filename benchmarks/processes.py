"""Times whole processes of netmirror against their peers in one run, and prints a Markdown table."""

import argparse
import re
import statistics
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import mail
import monitoring
import repeated
import rivals
import signals
from timing import NETMIRROR, ROOT, report, timed

BASELINE = [sys.executable, ROOT / "benchmarks" / "baseline.py"]
ONE_DIMENSION = ["--embedding", "ase:dimension=1", "--reducer", "cmds"]
COMPARISON = (ROOT / "studies" / "comparison.yaml").read_text()
DETECT = "{model: 'markov-blocks:rho=0.5', methods: {multiview: {localizer: multiview}}}"


def simulate(path: Path, parameters: str) -> Path:
    timed([NETMIRROR, "simulate", "--model", "random-walk:" + parameters, "--out", path])
    return path


def study(text: str, replicates: int, launcher: Path = NETMIRROR) -> float:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "study.yaml")
        file.write_text(text)
        return timed([launcher, "study", file, "--out", Path(folder, "out"), "--replicates", replicates]).seconds


def compare(work: str, path: Path, options: list[str], theirs: Sequence[object], rounds: int, heap: str = "") -> float:
    """Alternates the two, requires the same answer, and returns our median time."""
    seconds, baseline_seconds = [], []
    for _ in range(rounds):
        answer = timed([NETMIRROR, "analyze", path, *options], heap)
        expected = timed([*BASELINE, "analyze", path, *theirs])
        if f"at time {expected.output.strip()} " not in answer.output:
            sys.exit(f"{work}: the baseline found {expected.output.strip()}, but netmirror says:\n{answer.output}")
        seconds.append(answer.seconds)
        baseline_seconds.append(expected.seconds)
    report(work, statistics.median(seconds), "baseline", statistics.median(baseline_seconds))
    return statistics.median(seconds)


def start_up(release: Path) -> None:
    tiny = ["analyze", ROOT / "examples" / "random-walk.csv"]
    rounds = [[timed([launcher, *tiny]).seconds for launcher in (NETMIRROR, release)] for _ in range(21)]
    ours, theirs = (statistics.median(pair[side] for pair in rounds) for side in (0, 1))
    report("start-up: `analyze` on a tiny file", ours, "1.0.0", theirs)


def studies(options: argparse.Namespace) -> None:
    report(
        f"comparison study without modularity, {options.replicates:,} replicates",
        study(re.sub(".*modularity.*\n", "", COMPARISON), options.replicates),
        "baseline",
        timed([*BASELINE, "study", options.replicates]).seconds,
    )
    if options.release:
        text = re.sub(".*(isomap|average-degree).*\n", "", COMPARISON)
        report("its modularity alone, 500 replicates", study(text, 500), "1.0.0", study(text, 500, options.release))
        start_up(options.release)
    if options.trial:
        with ThreadPoolExecutor() as pool:
            runs = list(pool.map(timed, [[sys.executable, options.trial, 10, "kei-0.5"]] * 2))
        trial = max(run.seconds for run in runs) / 20
        report("`multiview` on kei-0.5, for each of 400 replicates", study(DETECT, 400) / 400, "prototype", trial)


def main(options: argparse.Namespace, scratch: Path) -> None:
    timed([NETMIRROR, "--version"])
    print("| work | netmirror, s | peer | its time, s | speed against it |\n|---|--:|---|--:|--:|")
    mail.compare(scratch, options.rounds)
    signals.compare(scratch)
    repeated.compare(scratch)
    rivals.compare(scratch, options.rounds)
    monitoring.compare(scratch)
    wide = simulate(scratch / "wide.csv", "vertices=100000,snapshots=24,sparsity=0.0022")
    wide_seconds = compare("n = 100,000, m = 24, in a 1 GB heap", wide, ONE_DIMENSION, [1, 1], options.rounds, "1g")
    long = simulate(scratch / "long.csv", "vertices=200,snapshots=1000,start=0.215")
    compare("n = 200, m = 1,000", long, ONE_DIMENSION, [1, 1], options.rounds)
    if options.organoid:
        method = ["--directed", "--embedding", "ase:dimension=2", "--reducer", "isomap:dimension=2"]
        compare("organoid", options.organoid, method, [2, 2, "directed"], options.rounds)
    studies(options)
    if options.growth:
        mail.growth(scratch)
    if options.million:
        huge = simulate(scratch / "huge.csv", "vertices=1000000,snapshots=24,sparsity=0.00022")
        seconds = timed([NETMIRROR, "analyze", huge, *ONE_DIMENSION], "6g").seconds
        print(f"\nn = 1,000,000 in a 6 GB heap: {seconds:.1f} s, {seconds / wide_seconds:.1f}× the time of n = 100,000")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--replicates", type=int, default=2000)
    parser.add_argument("--rounds", type=int, default=3, help="short work is timed so often, and the median taken")
    parser.add_argument("--organoid", type=Path, help="the organoid series as a CSV of day,source,target")
    parser.add_argument("--release", type=Path, help="the launcher of release 1.0.0")
    parser.add_argument("--trial", type=Path, help="the NumPy prototype of detect, which takes DRAWS and a scenario")
    parser.add_argument("--growth", action="store_true", help="also detect at ten times the size: 11 GB of disk")
    parser.add_argument("--million", action="store_true", help="also n = 1,000,000, which needs 4 GB of disk")
    with tempfile.TemporaryDirectory() as directory:
        main(parser.parse_args(), Path(directory))
