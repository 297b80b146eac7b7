"""What the commands return."""

import copy
import json
from collections.abc import Iterator
from functools import cached_property
from typing import Any, Literal

import numpy as np
import pandas as pd

from . import _ids as ids
from . import _plots as plots
from ._errors import NetmirrorError
from ._graphs import Edges, as_graph
from ._saved import MissingFileError, Saved

FINDINGS = b"time,kind,source,target,before,after\n"
DESCRIBED = ["kind", "pValue", "description", "vertices", "compared", "size"]
ID_COLUMNS = {"vertices.csv": ("vertex",), "edges.csv": ("source", "target")}


class Result(Saved):
    """What detect, monitor or analyze found. result["key"] is that key of result.json, and "key" in result asks for it.

    The data frames have times and ids of the type that went in. A result holds its data, and can be pickled.
    """

    _FILES = ("result.json", "details.json", "vertices.csv", "curve.csv")
    _TABLES = {"edges.csv": FINDINGS, "groups.csv": FINDINGS, "regimes.csv": b"regime,state,source,target,weight\n"}

    _times: Any = None
    _ids: Any = None

    @cached_property
    def _tree(self) -> dict[str, Any]:
        return dict(json.loads(self._files.get("result.json", b"{}")))

    @cached_property
    def _details(self) -> dict[str, Any]:
        return dict(json.loads(self._files.get("details.json", b"{}")))

    def _forget(self) -> None:
        super()._forget()
        vars(self).pop("_tree", None)
        vars(self).pop("_details", None)
        self._times = self._ids = None

    @property
    def json(self) -> dict[str, Any]:
        """A copy of all of result.json."""
        return copy.deepcopy(self._tree)

    def __getitem__(self, key: str) -> Any:
        return copy.deepcopy(self._tree[key])

    def __contains__(self, key: object) -> bool:
        return key in self._tree

    def __iter__(self) -> Iterator[str]:
        return iter(self._tree)

    def keys(self) -> list[str]:
        return list(self._tree)

    @property
    def indices(self) -> list[int]:
        """The last snapshot of each old regime, from 0."""
        return [change["index"] for change in self._tree.get("changepoints", [])]

    @property
    def changepoints(self) -> Any:
        """A data frame with a row for each lasting change."""
        return self._frame("changepoints", ["time", "index", *(DESCRIBED if "regimes" in self else [])])

    @property
    def alarms(self) -> Any:
        """A data frame with a row for each alarm of monitor."""
        columns = ["time", "index", "changedAfter", "changedAfterIndex", "views", "vertices", "description", "size"]
        return self._frame("alarms", columns)

    @property
    def events(self) -> Any:
        """A data frame with a row for each odd snapshot."""
        return self._frame("events", ["time", "index", *(DESCRIBED if "regimes" in self else [])])

    @property
    def episodes(self) -> Any:
        """A data frame with a row for each departure that ends in a return."""
        return self._frame("episodes", ["from", "to", "fromIndex", "toIndex"])

    @property
    def regimes(self) -> Any:
        """A data frame with a row for each stretch between changes."""
        return self._frame("regimes", ["from", "to", "fromIndex", "toIndex"])

    @property
    def vertices(self) -> Any:
        """A data frame of who changed. vertex is text, and id has the type that went in."""
        frame = self._findings("vertices.csv", ("vertex", "label", "group"))
        return frame.assign(id=self._own_ids(frame["vertex"]))

    @property
    def edges(self) -> Any:
        """A data frame of the ties that changed most at each finding. Their ends have the type that went in."""
        frame = self._findings("edges.csv", ("source", "target"))
        return frame.assign(source=self._own_ids(frame["source"]), target=self._own_ids(frame["target"]))

    @property
    def groups(self) -> Any:
        """A data frame of the mean volume between every two groups, before and after each finding."""
        if "groups.csv" not in self._files:
            raise MissingFileError("this result has no table of groups; detect and monitor give one with group=")
        return self._findings("groups.csv", ("source", "target"))

    @property
    def distances(self) -> Any:
        """A square data frame of the distances between times. In a long series, each time ends a block."""
        indices, matrix = plots.distances(self._tree, self._details)
        times = pd.Index(pd.Series(self._own_times(self._tree["times"])).iloc[indices])
        return pd.DataFrame(matrix, index=times, columns=times)

    def to_frame(self) -> Any:
        """Returns a row for each snapshot, with the curves that the result has."""
        tree = self._tree
        names = {"curve": "curve", "fitted": "fitted", "volumes": "volume", "scores": "score", "chart": "chart"}
        times = self._own_times(tree["times"])
        if self._times is None and times and isinstance(times[0], str):
            times = pd.to_datetime([pd.Timestamp(t).tz_localize(None) for t in times])
        return pd.DataFrame({"time": times, **{name: tree[key] for key, name in names.items() if key in tree}})

    def regime_graphs(self, library: Literal["networkx", "igraph"] = "networkx") -> list[Any]:
        """Returns the mean graph of each regime. Edges have a weight, and vertices any label and group."""
        if library not in ("networkx", "igraph"):
            raise NetmirrorError(f'library is "networkx" or "igraph", not {library!r}')
        if "regimes.csv" not in self._files:
            raise MissingFileError("this result has no mean graphs; detect keeps large ones only with regime_graphs=True")
        ties, listed = self._table("regimes.csv", ("source", "target")), self._details["vertices"]
        given = list(self._own_ids(listed["ids"]))
        # In two-mode data a source and a target may have the same id.
        names = given if len(set(given)) == len(given) else listed["ids"]
        data = {key: listed[key + "s"] for key in ("label", "group") if key + "s" in listed}
        places = pd.Index(listed["ids"])
        return [
            as_graph(
                Edges(names, places.get_indexer(own["source"]), places.get_indexer(own["target"]),
                      own["weight"].to_numpy(float), self._tree["input"]["directed"]),
                data, {key: regime[key] for key in ("state", "from", "to")}, library,
            )
            for k, regime in enumerate(self.regimes.to_dict("records")) for own in [ties[ties["regime"] == k]]
        ]

    def plot(self, ax: Any = None, kind: Literal["volume", "heatmap", "mirror"] | None = None) -> Any:
        """Draws the series with its regimes, changes and their intervals, and returns the matplotlib axes.

        kind: the volume, the heat map of the distances between times, or the mirror. By default the volume, and for
            analyze the mirror. It may also be the first argument.
        """
        ax, chosen = (None, ax) if isinstance(ax, str) else (ax, kind)
        if not self._tree["times"]:
            raise NetmirrorError("there is no complete snapshot to plot yet")
        return plots.series(self._tree, self._details, self.to_frame()["time"], chosen, ax)

    def _findings(self, name: str, texts: tuple[str, ...]) -> Any:
        frame = self._table(name, texts)
        return frame.assign(time=self._own_times(frame["time"])) if "time" in frame else frame

    def _own_ids(self, names: Any) -> Any:
        if self._ids is None:
            tables = [self._table(name, ends)[list(ends)] for name, ends in ID_COLUMNS.items() if name in self._files]
            listed = self._details.get("vertices", {}).get("ids", [])
            self._ids = ids.of_file([*listed, *(name for table in tables for name in table.to_numpy().ravel())])
        return ids.restore(names, self._ids)

    def _frame(self, key: str, columns: list[str]) -> Any:
        rows = copy.deepcopy(self._tree.get(key, []))
        frame = pd.DataFrame(rows) if rows else pd.DataFrame(columns=columns)
        for name in frame.columns.intersection(["time", "from", "to", "changedAfter"]):
            frame[name] = self._own_times(frame[name])
        if "vertices" in frame:
            # An episode at an end of the series has none.
            frame["ids"] = [list(self._own_ids(row.get("vertices", []))) for row in rows]
        if "interval" in frame:
            frame["interval"] = [list(self._own_times(ends)) if isinstance(ends, list) else ends for ends in frame.interval]
        return frame

    def _own_times(self, times: Any) -> Any:
        """Returns some of the engine's times in the user's type."""
        if self._times is None:
            return times
        known = self._tree["times"]
        place = {time: t for t, time in enumerate(known)}
        # A number may come back from a CSV file with its last bit changed.
        places = [place[time] if time in place else np.abs(np.array(known) - time).argmin() for time in times]
        return self._times.iloc[places].reset_index(drop=True)


class StudyResult(Saved):
    """The tables of a study."""

    _FILES = (
        "study.yaml", "manifest.json", "details.json", "replicates.csv", "notes.csv", "differences.csv", "rates.md",
        "delays.md",
        "summary.csv", "summary.md", "summary.tex", "ranking.csv", "ranking.md", "ranking.tex", "table.md", "table.tex",
    )

    @property
    def summary(self) -> Any:
        """A data frame with the mean of each metric, for each cell and method."""
        return self._table("summary.csv", ("method",))

    @property
    def replicates(self) -> Any:
        """A data frame with each method's answer to each replicate."""
        return self._table("replicates.csv", ("method",))

    def to_frame(self) -> Any:
        return self.summary

    def plot(self, metric: str | None = None, ax: Any = None) -> Any:
        """Draws the means of one metric with their 95% intervals, and returns the matplotlib axes."""
        rows = self.summary
        metric = metric or rows["metric"][0]
        if metric not in set(rows["metric"]):
            raise NetmirrorError(f"the study has no metric {metric}, only {', '.join(rows['metric'].unique())}")
        rows, ax = rows[rows["metric"] == metric], plots.axes(ax)
        labels = rows.iloc[:, :rows.columns.get_loc("method") + 1].astype(str).agg(", ".join, axis=1)
        ax.hlines(labels, rows["lower"].fillna(rows["mean"]), rows["upper"].fillna(rows["mean"]))
        ax.plot(rows["mean"], labels, "o")
        ax.set(xlabel=metric)
        return ax
