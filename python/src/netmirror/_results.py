"""What the commands return."""

import copy
import json
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ._errors import NetmirrorError
from ._saved import Saved


def _axes(ax: Any) -> Any:
    if ax is not None:
        return ax
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise NetmirrorError("plot needs matplotlib; report() has the figures without it") from error
    return pyplot.subplots(layout="constrained")[1]


class Result(Saved):
    """What detect, monitor or analyze found. result["key"] is that key of result.json, and "key" in result asks for it.

    The data frames have times of the type that went in. A result holds its data, and can be pickled.
    """

    _FILES = ("result.json", "details.json", "vertices.csv", "curve.csv")

    _times: Any = None

    @cached_property
    def _tree(self) -> dict[str, Any]:
        return dict(json.loads(self._files.get("result.json", b"{}")))

    def _forget(self) -> None:
        super()._forget()
        vars(self).pop("_tree", None)
        self._times = None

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
        return self._frame("changepoints", ["time", "index"])

    @property
    def alarms(self) -> Any:
        """A data frame with a row for each alarm of monitor."""
        columns = ["time", "index", "changedAfter", "changedAfterIndex", "views", "vertices", "description"]
        return self._frame("alarms", columns)

    @property
    def events(self) -> Any:
        """A data frame with a row for each odd snapshot."""
        return self._frame("events", ["time", "index"])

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
        """A data frame of who changed."""
        frame = self._table("vertices.csv", ("vertex",))
        return frame.assign(time=self._own_times(frame["time"])) if "time" in frame else frame

    def to_frame(self) -> Any:
        """Returns a row for each snapshot, with the curves that the result has."""
        tree = self._tree
        names = {"curve": "curve", "fitted": "fitted", "volumes": "volume", "scores": "score", "chart": "chart"}
        times = self._own_times(tree["times"])
        if self._times is None and times and isinstance(times[0], str):
            times = pd.to_datetime([pd.Timestamp(t).tz_localize(None) for t in times])
        return pd.DataFrame({"time": times, **{name: tree[key] for key, name in names.items() if key in tree}})

    def plot(self, ax: Any = None) -> Any:
        """Draws the volume or the curve with the changes or alarms, and returns the matplotlib axes."""
        if not self._tree["times"]:
            raise NetmirrorError("there is no complete snapshot to plot yet")
        frame, ax = self.to_frame(), _axes(ax)
        if isinstance(frame["time"][0], (str, pd.Period)):
            times = self._tree["times"]
            frame["time"] = [pd.Timestamp(t).tz_localize(None) if isinstance(t, str) else t for t in times]
        for name in frame.columns.intersection(["volume", "curve", "fitted"]):
            ax.plot(frame["time"], frame[name], label=name)
        for index in [*self.indices, *self.alarms["index"]]:
            ax.axvline(frame["time"][index], color="black")
        for index in self.events["index"]:
            ax.axvline(frame["time"][index], color="grey", linestyle=":")
        ax.set(xlabel="time", ylabel="volume" if "volume" in frame else "curve")
        return ax

    def _frame(self, key: str, columns: list[str]) -> Any:
        rows = copy.deepcopy(self._tree.get(key, []))
        frame = pd.DataFrame(rows) if rows else pd.DataFrame(columns=columns)
        for name in frame.columns.intersection(["time", "from", "to", "changedAfter"]):
            frame[name] = self._own_times(frame[name])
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
        rows, ax = rows[rows["metric"] == metric], _axes(ax)
        labels = rows.iloc[:, :rows.columns.get_loc("method") + 1].astype(str).agg(", ".join, axis=1)
        ax.hlines(labels, rows["lower"].fillna(rows["mean"]), rows["upper"].fillna(rows["mean"]))
        ax.plot(rows["mean"], labels, "o")
        ax.set(xlabel=metric)
        return ax
