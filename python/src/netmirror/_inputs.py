"""Writes what users hold in memory as files that the engine reads."""

import datetime
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from . import _ids
from ._binary import write_array, write_graphs
from ._errors import NetmirrorError
from ._graphs import edges_of, not_finite, unmasked
from ._keywords import several
from ._options import TIMES
from ._tables import Pairs, conditions, take_roles, with_index, write_frame
from ._times import Clock


@dataclass
class Input:
    """Data as the engine gets them.

    options: the keywords, with what the data imply
    names: what messages call the temporary files
    first_row: if the file stands for a data frame, the line of its row 0
    clocks: the user's columns or keys that may be the time, likeliest first
    frame: the data frame as it was written
    vertices: the names in graphs and matrices, or the columns of signals
    """

    options: dict[str, Any]
    paths: list[Path] = field(default_factory=list)
    names: dict[str, object] = field(default_factory=dict)
    first_row: int = 0
    clocks: list[Clock] = field(default_factory=list)
    frame: Any = None
    vertices: list[Any] = field(default_factory=list)

    def ids(self, roles: str) -> Any:
        """Returns the ids that went in, given the roles that the engine gave the columns; None if a file had them."""
        places = [roles.split(",").index(role) for role in ("source", "target") if role in roles.split(",")]
        if self.frame is not None and len(places) == 2 and max(places) < self.frame.shape[1]:
            return _ids.by_name(*(self.frame.iloc[:, k] for k in places))
        return _ids.by_name(self.vertices) if self.vertices else None

    def time_text(self, time: Any) -> Any:
        return (self.clocks[0] if self.clocks else Clock(pd.Series(dtype=object))).text(time)

    def restore(self, times: list[Any]) -> Any:
        """Returns the engine's times in the type in which they came, or None if they came in a file."""
        restored = (clock.restore(times, self.options.get("time_format")) for clock in self.clocks)
        # A column of dates beside one of hours cannot tell the times apart.
        return next((column for column in restored if column is not None and column.is_unique), None)


def prepare(data: Any, keywords: Mapping[str, Any], folder: Path, name: str = "data") -> Input:
    """Takes the data and the keywords of any function that reads a series. Other keywords pass through."""
    given = Input({key: value for key, value in keywords.items() if value is not None})
    options = given.options
    if options.get("weight") is not None:
        options.setdefault("weighted", True)
    if isinstance(options.get("bin"), datetime.timedelta):
        seconds = options["bin"].total_seconds()
        options["bin"] = f"{seconds / 86400:.0f}d" if seconds % 86400 == 0 else f"{seconds:.15g}s"
    if "where" in options:
        options["where"] = conditions(options["where"])
    pairs = _write(data, take_roles(options), given, folder)
    if pairs:
        options["columns"] = ",".join(f"{role}={header}" for role, header in pairs)
    given.names = {str(path): {"name": name, "firstRow": given.first_row} for path in given.paths if path.parent == folder}
    if isinstance(options.get("vertex_data"), (pd.DataFrame, pd.Series)):
        path = folder / "vertex-data.csv"
        _ids.write_table(pd.DataFrame(options["vertex_data"]), options, path)
        options["vertex_data"], given.names[str(path)] = path, {"name": "vertex_data", "firstRow": 2}
    elif isinstance(options.get("vertex_data"), (str, os.PathLike)):
        options["vertex_data"] = Path(options["vertex_data"]).expanduser().absolute()
    elif "vertex_data" in options:
        raise NetmirrorError("vertex_data takes a path or a data frame of pandas")
    if "times" in options and not isinstance(options["times"], str):
        times = several(options["times"])
        given.clocks = [Clock(options["times"] if isinstance(options["times"], (pd.Index, pd.Series)) else times)]
        options["times"] = [given.time_text(time) for time in times]
    if isinstance(options.get("to"), pd.Period):
        options["to"] = options["to"].end_time.floor("ms")
    if isinstance(options.get("now"), str) and options["now"] == "now":
        # Times with a zone may go over as its wall clock shows them, and then the present must too.
        options["now"] = pd.Timestamp.now("UTC").floor("s")
    options.update({key: given.time_text(options[key]) for key in (*TIMES, "from") if key in options})
    return given


def _write(data: Any, pairs: Pairs, given: Input, folder: Path) -> Pairs:
    """Sets the paths, and returns the roles that are left to the engine."""
    options = given.options
    if isinstance(data, (str, os.PathLike)):
        given.paths = [Path(data).expanduser().absolute()]
        return pairs
    if isinstance(data, pd.DataFrame):
        given.paths = [folder / "edges.csv"]
        given.frame = with_index(data, pairs, options)
        pairs, given.clocks, given.first_row = write_frame(given.frame, pairs, options, given.paths[0])
        given.vertices = list(data.columns) if options.get("signals") else []
        for key in ("directed", "weighted"):
            if data.attrs.get(key) and not (key == "directed" and options.get("undirected")):
                options.setdefault(key, True)
        return pairs
    if hasattr(data, "to_csv"):
        given.paths, given.first_row = [folder / "edges.csv"], 2
        data.to_csv(given.paths[0], index=any(data.index.names))
        return pairs
    if hasattr(data, "is_directed") or not hasattr(data, "__iter__") or (sparse.issparse(data) and "signals" not in options):
        raise NetmirrorError("give a data frame of edges, a path, or a list of graphs or matrices, one for each time")
    if sparse.issparse(data) or (isinstance(data, np.ndarray) and data.dtype.kind in "biuf"):
        _refuse(pairs, "an array")
        given.paths = [folder / "array.npy"]
        write_array(_array(data.toarray() if sparse.issparse(data) else data, options), given.paths[0])
        return []
    items = list(data.values() if isinstance(data, Mapping) else data)
    if not items:
        raise NetmirrorError("the list of snapshots is empty")
    if isinstance(data, Mapping):
        options.setdefault("times", list(data))
    if all(isinstance(item, (str, os.PathLike)) for item in items):
        given.paths = [Path(item).expanduser().absolute() for item in items]
        return pairs
    _refuse([pair for pair in pairs if pair[0] != "weight"], "a list of snapshots")
    given.paths = [folder / "series.graphs"]
    series = edges_of(items, dict(pairs).get("weight"), "missing" in options)
    write_graphs(series, given.paths[0])
    given.vertices = list(dict.fromkeys(name for edges in series for name in edges.names))
    if "vertex_data" not in options and ("group" in options or "label" in options):
        options["vertex_data"] = _ids.attributes(items, options)
    return []


def _refuse(pairs: Pairs, kind: str) -> None:
    if pairs:
        raise NetmirrorError(f"{pairs[0][0]}= names a column, but data is {kind}; times= gives the times of snapshots")


def _array(array: Any, options: dict[str, Any]) -> Any:
    """Returns an array in a type that the engine reads, and says its axes."""
    array = unmasked(array)
    if array.dtype.kind == "f" and array.dtype.itemsize not in (4, 8):
        array = array.astype(float)
    if options.get("signals"):
        return array
    shape = array.shape
    if array.ndim not in (3, 4):
        raise NetmirrorError(
            f"data has the shape {shape}, but a series of square matrices has 3 axes, or 4 with layers;"
            ' signals="correlation" reads a matrix with a column for each vertex and a row for each reading'
        )
    if array.ndim == 3 and "axes" not in options:
        if shape[1] != shape[2] and shape[0] != shape[1]:
            raise NetmirrorError(f"snapshot 0 has the shape {shape[1:]}, but an adjacency matrix is square")
        options["axes"] = ["time", "source", "target"] if shape[1] == shape[2] else ["source", "target", "time"]
    if "missing" not in options and array.dtype.kind == "f" and options.get("axes") == ["time", "source", "target"]:
        for t, matrix in enumerate(array):
            if np.count_nonzero(~np.isfinite(matrix)) > np.count_nonzero(~np.isfinite(matrix.diagonal())):
                raise not_finite(f"snapshot {t}")
    return array
