"""The engine's result folders as Python objects."""

import html
import json
import shutil
import tempfile
import weakref
from pathlib import Path
from typing import Any

from ._engine import NetmirrorError, run


class Saved:
    """A result folder. Unless the user named it, it lasts as long as this object."""

    def __init__(self, out: object) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="netmirror") if out is None else str(out)).expanduser().absolute()
        self.text = ""
        if out is None:
            weakref.finalize(self, shutil.rmtree, self.folder, ignore_errors=True)

    def __repr__(self) -> str:
        return self.text.rstrip()

    def report(self) -> Path:
        """Returns the file of the HTML report, which is drawn when first asked for."""
        if not (self.folder / "report.html").exists():
            run(["report", self.folder])
        return self.folder / "report.html"

    def _repr_html_(self) -> str:
        page = html.escape(self.report().read_text(encoding="utf-8"))
        return f'<iframe sandbox="allow-scripts" srcdoc="{page}" style="width:100%;height:720px;border:0"></iframe>'

    def _table(self, name: str, texts: tuple[str, ...]) -> Any:
        import pandas as pd

        return pd.read_csv(self.folder / name, dtype=dict.fromkeys(texts, str), keep_default_na=False, na_values=[""])


def _axes(ax: Any) -> Any:
    if ax is not None:
        return ax
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise NetmirrorError("plot needs matplotlib; report() has the figures without it") from error
    return pyplot.subplots(layout="constrained")[1]


class Result(Saved):
    """What detect or analyze found. result["key"] is that key of result.json."""

    @property
    def json(self) -> dict[str, Any]:
        return dict(json.loads((self.folder / "result.json").read_text(encoding="utf-8")))

    def __getitem__(self, key: str) -> Any:
        return self.json[key]

    @property
    def indices(self) -> list[int]:
        """The last snapshot of each old regime, from 0."""
        return [change["index"] for change in self.json.get("changepoints", [])]

    @property
    def changepoints(self) -> Any:
        """A data frame with a row for each lasting change."""
        return self._frame("changepoints", ["time", "index"])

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
        return self._frame("regimes", ["from", "to", "fromIndex", "toIndex"])

    @property
    def vertices(self) -> Any:
        """A data frame of who changed."""
        return self._table("vertices.csv", ("vertex",))

    def to_frame(self) -> Any:
        """Returns a row for each snapshot, with the curves that the result has."""
        import pandas as pd

        tree = self.json
        names = {"curve": "curve", "fitted": "fitted", "volumes": "volume", "scores": "score"}
        dated = isinstance(tree["times"][0], str)
        times = pd.to_datetime([pd.Timestamp(t).tz_localize(None) for t in tree["times"]]) if dated else tree["times"]
        return pd.DataFrame({"time": times, **{name: tree[key] for key, name in names.items() if key in tree}})

    def plot(self, ax: Any = None) -> Any:
        """Draws the volume or the curve with the changes, and returns the matplotlib axes."""
        frame, ax = self.to_frame(), _axes(ax)
        for name in frame.columns.intersection(["volume", "curve", "fitted"]):
            ax.plot(frame["time"], frame[name], label=name)
        for index in self.indices:
            ax.axvline(frame["time"][index], color="black")
        for index in self.events["index"]:
            ax.axvline(frame["time"][index], color="grey", linestyle=":")
        ax.set(xlabel="time", ylabel="volume" if "volume" in frame else "curve")
        return ax

    def _frame(self, key: str, columns: list[str]) -> Any:
        import pandas as pd

        rows = self.json.get(key, [])
        return pd.DataFrame(rows) if rows else pd.DataFrame(columns=columns)


class StudyResult(Saved):
    """The tables of a study."""

    @property
    def summary(self) -> Any:
        return self._table("summary.csv", ("method",))

    @property
    def replicates(self) -> Any:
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
