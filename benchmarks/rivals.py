"""Times kernel, e-divisive and kerseg on 2,000 snapshots against the same methods in tuned NumPy.

Both sides start from the distances in memory, are warm, may use every core, and must find the three changes.
The NumPy side works on blocks that stay in the cache, permutes in single precision, and stops a test that cannot reject.
"""

import json
import os
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import distance

from mail import java
from timing import report, timed

Array = NDArray[Any]
SNAPSHOTS = 2000
PERMUTATIONS = 199
LEVEL = 0.05
SHORTEST = 3
BLOCK = 64
# NumPy's loops release the interpreter's lock.
POOL = ThreadPoolExecutor(os.cpu_count())


def median_square(d: Array) -> float:
    pairs = np.concatenate([row[:t] for t, row in enumerate(d)])
    pairs.partition(len(pairs) // 2)
    return float(pairs[len(pairs) // 2] ** 2)


def kernel(d: Array) -> list[int]:
    m = len(d)
    factor = -1 / median_square(d)
    rows: list[Array] = []
    for first in range(0, m, BLOCK):
        block = np.square(d[first:first + BLOCK, :first + BLOCK])
        block *= factor
        np.exp(block, out=block)
        rows.extend(row[:first + k] for k, row in enumerate(block))
    tails = [row[::-1].cumsum()[::-1] for row in rows]
    penalty = np.log(m) * (m - 1 - 2 * sum(tail[0] for tail in tails[1:]) / m) / m
    # A segment's cost is its length less 1, less twice its sum below the diagonal over its length.
    weights = -2 / np.arange(m, 0, -1)
    sums, least, starts = np.zeros(m), np.full(m + 1, np.inf), np.zeros(m + 1, int)
    least[0] = 0
    for end in range(2, m + 1):
        sums[:end - 1] += tails[end - 1]
        costs = sums[:end - 1] * weights[m - end:-1]
        costs += least[:end - 1]
        starts[end] = costs.argmin()
        least[end] = costs[starts[end]] - 1 + penalty
    found = [int(starts[m])]
    while found[-1]:
        found.append(int(starts[found[-1]]))
    return [start - 1 for start in reversed(found[:-1])]


def rejects(observed: float, permuted: Callable[[np.random.Generator], float]) -> bool:
    reaching = 1
    for first in range(0, PERMUTATIONS, 16):
        seeds = range(first, min(first + 16, PERMUTATIONS))
        reaching += sum(value >= observed for value in POOL.map(lambda seed: permuted(np.random.default_rng(seed)), seeds))
        if reaching > LEVEL * (PERMUTATIONS + 1):
            return False
    return True


def centred(table: Array) -> Array:
    """Takes the mean off all but the diagonal, which changes neither statistic and lets single precision do."""
    m = len(table)
    np.fill_diagonal(table, 0)
    table -= table.sum(dtype=float) / m / (m - 1)
    np.fill_diagonal(table, 0)
    return table


class Energy:
    """The energy statistic of the first a snapshots of an order against the next b, for all a and b."""

    def __init__(self, d: Array) -> None:
        self.d = centred(d.astype(np.float32))
        a = np.arange(1, len(d) + 1, dtype=np.float32)
        self.blocks = []
        for first in range(0, len(d), BLOCK):
            part, end = a[None, :first + BLOCK], a[first:first + BLOCK, None]
            allowed = (part >= SHORTEST) & (end - part >= SHORTEST)
            of_second = part / np.maximum(end - part - 1, 1)
            of_first = of_second - (end - part) / np.maximum(part - 1, 1)
            factors = [2 / end * allowed * factor for factor in (1 + of_second, of_first, -of_second)]
            self.blocks.append((first, (part < end).astype(np.float32), *factors))

    def best(self, order: Array) -> tuple[float, int]:
        within, carried = np.zeros(len(order) + 1, np.float32), np.zeros(len(order), np.float32)
        highest = (0.0, 0)
        for first, below, of_across, of_first, of_all in self.blocks:
            last = first + len(below)
            sums = self.d.take(order[first:last], 0).take(order[:last], 1)
            sums.cumsum(1, out=sums)
            within[first + 1:last + 1] = within[first] + sums.diagonal(first).cumsum()
            sums *= below
            sums[0] += carried[:last]
            sums.cumsum(0, out=sums)
            carried[:last] = sums[-1]
            sums *= of_across
            sums += of_first * within[1:last + 1]
            sums += of_all * within[first + 1:last + 1, None]
            place = sums.argmax()
            highest = max(highest, (float(sums.flat[place]), int(place % last + 1)))
        return highest


def e_divisive(d: Array) -> list[int]:
    def segment(start: int, end: int) -> tuple[float, int, int, int, Energy]:
        energy = Energy(d[start:end, start:end])
        strength, size = energy.best(np.arange(end - start))
        return strength, start, start + size, end, energy

    segments = [segment(0, len(d))]
    while True:
        segments.sort(key=lambda each: each[0])
        strength, start, cut, end, _ = segments[-1]
        if not rejects(strength, lambda random: max(s[4].best(random.permutation(s[3] - s[1]))[0] for s in segments)):
            return sorted(each[1] - 1 for each in segments if each[1])
        segments[-1:] = [segment(start, cut), segment(cut, end)]


def kerseg(d: Array, offset: int = 0) -> list[int]:
    m = len(d)
    table = centred(np.exp(np.square(d, dtype=np.float32) * np.float32(-0.5 / median_square(d))))
    row_sums = table.sum(1, dtype=float)
    pairs = float(np.vdot(table, table))
    triples = row_sums @ row_sums - pairs
    margin = max(2, int(np.ceil(0.05 * m)))
    t = np.arange(margin, m - margin + 1.0)

    def variance(size: Array) -> Array:
        two = size * (size - 1) / m / (m - 1)
        three = two * (size - 2) / (m - 2)
        four = three * (size - 3) / (m - 3)
        return np.asarray(2 * pairs * (two - four) + 4 * triples * (three - four))

    left, right = variance(t), variance(m - t)
    both = (-2 * pairs - 4 * triples) * t * (t - 1) * (m - t) * (m - t - 1) / m / (m - 1) / (m - 2) / (m - 3)
    of_weighted = (m - t) ** 2 * left + t**2 * right + 2 * (m - t) * t * both
    of_difference = left + right - 2 * both

    def scan(order: Array) -> Array:
        places = np.empty(m, np.int16)
        places[order] = np.arange(m)
        earlier = np.empty(m)
        for row in range(0, m, BLOCK):
            before = (places < places[row:row + BLOCK, None]).astype(np.float32)
            earlier[row:row + BLOCK] = (table[row:row + BLOCK, None, :] @ before[:, :, None]).ravel()
        first = 2 * earlier[order].cumsum()[margin - 1:m - margin]
        second = -2 * (row_sums - earlier)[order].cumsum()[margin - 1:m - margin]
        return np.asarray(((m - t) * first + t * second) ** 2 / of_weighted + (first - second) ** 2 / of_difference)

    seen = scan(np.arange(m))
    if not rejects(seen.max(), lambda random: float(scan(random.permutation(m)).max())):
        return []
    cut = margin + int(seen.argmax())
    return [*kerseg(d[:cut, :cut], offset), offset + cut - 1, *kerseg(d[cut:, cut:], offset + cut)]


def compare(scratch: Path, rounds: int) -> None:
    points = np.random.default_rng(1).normal(size=(SNAPSHOTS, 10))
    for axis, first in enumerate((450, 1100, 1600)):
        points[first:, axis] += 3
    d = distance.squareform(distance.pdist(points))
    d.astype(">f8").tofile(scratch / "distances")
    methods: dict[str, Callable[[Array], list[int]]] = {"kernel": kernel, "e-divisive": e_divisive, "kerseg": kerseg}
    for name, method in methods.items():
        seconds = []
        for _ in range(rounds + 1):
            began = time.perf_counter()
            expected = method(d)
            seconds.append(time.perf_counter() - began)
        ours, found = timed(java("RivalTimes", name, scratch / "distances", rounds)).output.split(maxsplit=1)
        # A test at the level 0.05 may add a false change on either side.
        if len(set(expected) & set(json.loads(found))) < 3:
            sys.exit(f"{name}: NumPy finds {expected}, but netmirror {found}")
        report(f"`{name}` alone, m = {SNAPSHOTS:,}", float(ours), "NumPy", statistics.median(seconds[1:]))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as directory:
        compare(Path(directory), 3)
