"""Writes arrays as .npy, and lists of graphs in the engine's format graph-list."""

import struct
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import NetmirrorError
from ._graphs import Edges

EDGE = np.dtype([("source", "<i4"), ("target", "<i4"), ("weight", "<f8")])


def write_array(array: Any, path: Path) -> None:
    """The comment in the header makes the engine number vertices, times and layers as Python does."""
    header = f"{{'descr': '{array.dtype.str}', 'fortran_order': False, 'shape': {array.shape}}} # counts from 0"
    header += " " * (-(len(header) + 11) % 64) + "\n"
    with path.open("wb") as out:
        out.write(b"\x93NUMPY\x01\x00" + struct.pack("<H", len(header)) + header.encode())
        array.tofile(out)


def write_graphs(series: Sequence[Edges], path: Path) -> None:
    numbers: dict[str, int] = {}
    vertices = []
    for t, edges in enumerate(series):
        own = [numbers.setdefault(str(name), len(numbers)) for name in edges.names]
        if len(set(own)) < len(own):
            raise NetmirrorError(f"two vertices of snapshot {t} have the same name")
        vertices.append(np.array(own, dtype="<i4"))
    with path.open("wb") as out:
        out.write(b"\x93GRAPHS\x01" + struct.pack("<i", len(numbers)))
        for name in map(str.encode, numbers):
            out.write(struct.pack("<i", len(name)) + name)
        out.write(struct.pack("<i", len(series)))
        for listed, edges in zip(vertices, series):
            rows = np.empty(len(edges.weights), dtype=EDGE)
            rows["source"], rows["target"], rows["weight"] = listed[edges.sources], listed[edges.targets], edges.weights
            out.write(struct.pack("<?i", edges.directed, len(listed)) + listed.tobytes())
            out.write(struct.pack("<i", len(rows)) + rows.tobytes())
