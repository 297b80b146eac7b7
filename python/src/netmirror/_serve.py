"""The program's side of the protocol of the plugins named external."""

import json
import os
import random
import sys
import threading
import time
import traceback
import warnings
from collections.abc import Callable, Mapping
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


def serve(function: Callable[[Series], Any]) -> None:
    """Makes a function a localizer, test or model of a study, and returns when the study ends.

    A localizer returns the last index of each old regime, from 0. A test returns a p-value. Either may
    return a dict with changepoints, events, pValue and statistic. A model returns a dict with graphs
    and changepoints.
    """
    if sys.stdin.isatty():
        sys.exit("this is a method of a study: name it as {name: external, command: [python3, FILE]} there")
    threading.Thread(target=_end_with, args=[os.getppid()], daemon=True).start()
    requests = sys.stdin.buffer
    _send('{"protocol": 1}')
    while size := requests.read(4):
        header = json.loads(requests.read(int.from_bytes(size, "little")))
        series = Series(header, requests)
        random.seed(series.seed)
        np.random.seed(series.seed)
        try:
            with warnings.catch_warnings(record=True) as said:
                reply = _reply(header["task"], function(series))
            reply["warnings"] = sorted({str(each.message) for each in said})
            text = json.dumps(reply, default=lambda value: value.tolist(), allow_nan=False)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            place = f"{os.path.basename(frame.filename)}, line {frame.lineno}"
            text = json.dumps({"error": f"{type(error).__name__}: {error} ({place})"})
        _send(text)


def _reply(task: str, answer: Any) -> dict[str, Any]:
    if task == "draw":
        return _drawn(answer)
    reply = dict(answer) if isinstance(answer, Mapping) else {"pValue" if task == "test" else "changepoints": answer}
    for key in reply.keys() & {"changepoints", "events"}:
        if reply[key] is None:
            raise TypeError(f"the function gave None for {key}; return [] for none")
        reply[key] = np.ravel(reply[key] if np.isscalar(reply[key]) else list(reply[key]))
    return reply


def _drawn(answer: Any) -> dict[str, Any]:
    if not isinstance(answer, Mapping) or not {"graphs", "changepoints"} <= answer.keys():
        raise TypeError("a model must return a dict with graphs and changepoints")
    graphs = edges_of(list(answer["graphs"]))
    place = {name: i for i, name in enumerate(dict.fromkeys(name for graph in graphs for name in graph.names))}
    weighted = any(weight != 1 for graph in graphs for weight in graph.weights)
    if len({graph.directed for graph in graphs}) > 1:
        raise TypeError("only some of the graphs are directed")
    return {
        **_reply("localize", {key: answer[key] for key in ("changepoints", "events") if key in answer}),
        "vertices": len(place),
        "directed": graphs[0].directed,
        "weighted": weighted,
        "graphs": [
            {
                "sources": [place[graph.names[i]] for i in graph.sources],
                "targets": [place[graph.names[j]] for j in graph.targets],
                "weights": graph.weights if weighted else [],
            }
            for graph in graphs
        ],
    }


def _read(stream: BinaryIO, kind: str, count: int) -> Any:
    return np.frombuffer(bytearray(stream.read(count * np.dtype(kind).itemsize)), dtype=kind)


def _send(text: str) -> None:
    sys.stdout.flush()
    sys.stderr.flush()
    with open(1, "w", encoding="ascii", closefd=False) as out:
        out.write(f"\nnetmirror:{text}\n")


def _end_with(parent: int) -> None:
    """A netmirror that was killed outright cannot end a method that hangs."""
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)
