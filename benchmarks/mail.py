"""Times netmirror on a company's mail log against DuckDB, and shows how detect grows."""

import statistics
import sys
from pathlib import Path

from timing import NETMIRROR, ROOT, report, timed

KINK = "Kink after 2023-02-27"
RING = "vertices after 2023-07-17"


def java(main: str, *arguments: object) -> list[object]:
    target = ROOT / "benchmarks" / "target"
    classpath = f"{target / 'classes'}:{(target / 'classpath').read_text()}"
    return ["java", "-cp", classpath, "org.netmirror.benchmarks." + main, *arguments]


def compare(scratch: Path, rounds: int) -> None:
    log = scratch / "mail.csv"
    timed(java("MailLog", log, 100_000))
    peer, reading = [], []
    for _ in range(rounds):
        peer.append(timed(java("DuckDbPeer", log)))
        reading.append(timed([NETMIRROR, "inspect", log, "--bin", "1w"], "2g"))
        if f"{int(peer[-1].output):,} edges" not in reading[-1].output:
            sys.exit(f"DuckDB counts {peer[-1].output} edges, but netmirror says:\n{reading[-1].output}")
    duck = statistics.median(run.seconds for run in peer)
    report("reading the mail log into weekly graphs", statistics.median(run.seconds for run in reading), "DuckDB", duck)
    found = timed([NETMIRROR, "detect", log], "2g")
    if "Found 1 lasting change" not in found.output or KINK not in found.output:
        sys.exit("detect missed the log's one kink:\n" + found.output)
    report("`detect` on it, which also chooses the bin, in a 2 GB heap", found.seconds, "DuckDB", duck)
    report("`analyze --bin 1w` on it", timed([NETMIRROR, "analyze", log, "--bin", "1w"]).seconds, "DuckDB", duck)
    ring(log, duck)


def ring(log: Path, duck: float) -> None:
    """Writes the log again with 12 addresses that start to write to each other, of which detect must name 10."""
    addresses = timed(java("MailLog", log, 100_000, 12)).output.split()
    found = timed([NETMIRROR, "detect", log], "2g")
    named = sum(address in found.output for address in addresses)
    if "Found 2 lasting changes" not in found.output or KINK not in found.output or RING not in found.output or named < 10:
        sys.exit(f"detect must find the kink and the ring, and name 10 of {addresses}:\n{found.output}")
    report(f"`detect` on it with a ring of 12 addresses, of which it names {named}", found.seconds, "DuckDB", duck)


def growth(scratch: Path) -> None:
    print("\n| `detect` on | s | peak memory, MB |\n|---|--:|--:|")
    log = scratch / "growing.csv"
    for rows, heap in (100_000, "2g"), (1_000_000, "4g"):
        timed(java("MailLog", log, rows))
        run = timed([NETMIRROR, "detect", log, "--bin", "1w"], heap)
        print(f"| {rows * 133 // 10**6} million mails | {run.seconds:.1f} | {run.megabytes:,.0f} |", flush=True)
    for m in 500, 5000:
        series = scratch / f"walk-{m}.csv"
        timed([NETMIRROR, "simulate", "--model", f"random-walk:vertices=200,snapshots={m}", "--out", series])
        run = timed([NETMIRROR, "detect", series], "2g")
        print(f"| n = 200, m = {m:,} | {run.seconds:.1f} | {run.megabytes:,.0f} |", flush=True)
