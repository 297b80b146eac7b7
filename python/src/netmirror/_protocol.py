"""Answers one request of the protocol of the plugins named external, with a function."""

import contextlib
import json
import math
import os
import random
import traceback
import warnings
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import Any, BinaryIO

import numpy as np
from scipy import sparse

from ._graphs import edges_of


class Series:
    """One series of a study. A model gets only seed and rng."""

    def __init__(self, header: Mapping[str, Any], stream: BinaryIO) -> None:
        self.seed: int = header["seed"]
        self.rng = np.random.default_rng(self.seed)
        self.times = np.array(header.get("times", []), dtype=float)
        self.vertices: int = header.get("vertices", 0)
        self.directed: bool = header.get("directed", False)
        self.weighted: bool = header.get("weighted", False)
        self._rows = []
        for count in header.get("entries", []):
            starts, columns = _read(stream, "<i4", self.vertices + 1), _read(stream, "<i4", count)
            self._rows.append((_read(stream, "<f8", count) if self.weighted else None, columns, starts))

    def __len__(self) -> int:
        return len(self.times)

    @cached_property
    def matrices(self) -> list[Any]:
        """The adjacency matrices, as SciPy's sparse arrays; symmetric unless directed."""
        shape = self.vertices, self.vertices
        return [
            sparse.csr_array((np.ones(len(columns)) if weights is None else weights, columns, starts), shape=shape)
            for weights, columns, starts in self._rows
        ]


def answer(function: Callable[[Series], Any], stream: BinaryIO) -> str | None:
    """Reads a request, and returns the reply as JSON, or None at the end of the stream."""
    size = stream.read(4)
    if not size:
        return None
    header = json.loads(stream.read(int.from_bytes(size, "little")))
    series = Series(header, stream)
    identity = {"id": header["id"]} if "id" in header else {}
    try:
        with _seeded(series.seed), warnings.catch_warnings(record=True) as said:
            reply = _reply(header["task"], function(series))
        reply["warnings"] = sorted({str(each.message) for each in said})
        return json.dumps({**reply, **identity}, default=lambda value: value.tolist(), allow_nan=False)
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)[1:]
        own = [frame for frame in frames if os.path.dirname(frame.filename) != os.path.dirname(__file__)]
        place = f" ({os.path.basename(own[0].filename)}, line {_line(own)})" if own else ""
        return json.dumps({"error": f"{type(error).__name__}: {error}{place}", **identity})


def _line(frames: list[traceback.FrameSummary]) -> int | None:
    """The last line in the user's own file says more than one in a library."""
    return [frame.lineno for frame in frames if frame.filename == frames[0].filename][-1]


@contextlib.contextmanager
def _seeded(seed: int) -> Iterator[None]:
    plain, numeric = random.getstate(), np.random.get_state()
    random.seed(seed)
    np.random.seed(seed)
    try:
        yield
    finally:
        random.setstate(plain)
        np.random.set_state(numeric)


def _reply(task: str, given: Any) -> dict[str, Any]:
    if task == "draw":
        return _drawn(given)
    if task == "measure":
        return _measured(given)
    if task == "test":
        return _tested(given)
    return _indexed(given if isinstance(given, Mapping) else {"changepoints": given})


def _indexed(given: Mapping[str, Any]) -> dict[str, Any]:
    reply = dict(given)
    for key in reply.keys() & {"changepoints", "events"}:
        if reply[key] is None:
            raise TypeError(f"the function gave None for {key}; return [] for none")
        reply[key] = np.ravel(reply[key] if np.ndim(reply[key]) == 0 and not isinstance(reply[key], (set, Iterator))
                              else list(reply[key]))
    return reply


def _tested(given: Any) -> dict[str, Any]:
    if hasattr(given, "pvalue"):
        given = {"pValue": given.pvalue, "statistic": getattr(given, "statistic", None)}
    reply = _indexed(given if isinstance(given, Mapping) else {"pValue": given})
    p, statistic = reply.get("pValue"), reply.pop("statistic", None)
    if p is None or np.size(p) != 1 or not 0 <= float(np.ravel(p)[0]) <= 1:
        raise ValueError(f"a test must give one p-value from 0 to 1, not {p!r}")
    reply["pValue"] = float(np.ravel(p)[0])
    if np.size(statistic) == 1:
        with contextlib.suppress(TypeError):  # None and pandas' NA are no numbers.
            if math.isfinite(value := float(np.ravel(statistic)[0])):
                reply["statistic"] = value
    return reply


def _measured(given: Any) -> dict[str, Any]:
    given = given["distances"] if isinstance(given, Mapping) else given
    distances = np.asarray(given.toarray() if sparse.issparse(given) else given, dtype=float)
    if distances.ndim == 1:
        from scipy.spatial.distance import squareform

        distances = squareform(distances)
    if distances.ndim != 2 or not np.isfinite(distances).all():
        raise ValueError("a dissimilarity must give a matrix of finite distances, with a row for each snapshot")
    return {"distances": distances}


def _drawn(given: Any) -> dict[str, Any]:
    if not isinstance(given, Mapping) or not {"graphs", "changepoints"} <= given.keys():
        raise TypeError("a model must return a dict with graphs and changepoints")
    graphs = edges_of(list(given["graphs"]))
    place = {name: i for i, name in enumerate(dict.fromkeys(name for graph in graphs for name in graph.names))}
    weighted = any((graph.weights != 1).any() for graph in graphs)
    if len({graph.directed for graph in graphs}) > 1:
        raise TypeError("only some of the graphs are directed")
    numbers = [np.array([place[name] for name in graph.names], dtype=int) for graph in graphs]
    return {
        **_indexed({key: given[key] for key in ("changepoints", "events") if key in given}),
        "vertices": len(place),
        "directed": graphs[0].directed,
        "weighted": weighted,
        "graphs": [
            {"sources": own[graph.sources], "targets": own[graph.targets], "weights": graph.weights if weighted else []}
            for own, graph in zip(numbers, graphs)
        ],
    }


def _read(stream: BinaryIO, kind: str, count: int) -> Any:
    return np.frombuffer(bytearray(stream.read(count * np.dtype(kind).itemsize)), dtype=kind)
