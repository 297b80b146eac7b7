"""The commands that examine one series.

Their keywords are spelled out so that editors and type checkers see them. What the shared ones mean is said
once, in SHARED, and done once, in prepare.
"""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from datetime import date, timedelta
from pathlib import Path
from typing import Any, Literal, Union

import numpy as np
import pandas as pd

from ._engine import run
from ._functions import Functions
from ._inputs import prepare
from ._keywords import PathLike, Plugin, Stage, checked, flags
from ._results import Result
from ._scratch import scratch

Time = Union[str, float, date, np.datetime64, pd.Period]

SHARED = """
    data: a data frame of edges; a list of graphs (networkx, igraph) or of dense or sparse matrices; a dict of those
        by time; an array of 3 or 4 axes; with signals, a frame or matrix of readings; a path, or a list of paths.
    out: a folder in which to save the result and its report.
    time, source, target, weight: the names of those columns, where the headers do not tell. weight also names an
        attribute of the edges of graphs, and sets weighted.
    columns: a dict from role to name, or each column's role in order. Further roles are start, end, change, and _
        to skip a column.
    directed, undirected: whether edges have a direction. Graphs and matrices say for themselves.
    weighted: uses the weights; repeated edges add up.
    bin: groups times, by a number in their unit, a timedelta, or "15m", "1h", "1d", "1w", "month" or "year".
    from_, to: the first and last times to keep.
    times: the times of the snapshots; by default the keys of a dict, or 0, 1, 2 and so on.
    time_format: for ambiguous times: "dmy", "mdy", "ymd", "number", "seconds", "millis", "excel", "clock" or a pattern.
    decimal, separator: the decimal mark of a text file, and what stands between its fields.
    vertices: keeps all, those in every snapshot, or the largest set that is connected in every snapshot.
    match: lines up snapshots whose vertex correspondence is unknown.
    spells: whether the end of a spell belongs to it.
    two_mode: sources and targets are different vertices, such as users and items.
    missing: values that mean not observed, such as [9, 10] or "NA". They give no edge.
    object: the objects, sheets or entries of a file to read.
    where: keeps only some rows, as in {"kind": ["mail", "chat"]}.
    skip_bad_rows: passes over rows that cannot be read, and counts them.
    signals, window: joins columns of readings by this measure, in windows of so many rows.
    layers: the layers to add up: from 0 in an array of 4 axes, and by name or from 1 in a file.
    axes: the axes of an array in order, of "source", "target", "time" and "layer"; or "vertex", "time" for signals.
    seed: the seed of all randomness; 1 by default.
    force: replaces an earlier result in out.
    no_report: saves only the numbers in out.
    json: makes the result print as JSON.
    threads: how many to use; results do not depend on it.
    plugin_path: jars or folders with more plugins.
    verbose: adds Java's stack trace to an error.
"""


@checked
def detect(
    data: Any,
    out: PathLike | None = None,
    *,
    level: float | None = None,
    period: int | Literal["auto", "none"] | None = None,
    regimes: int | None = None,
    view: Stage | Sequence[Stage] | None = None,
    add_view: Stage | Sequence[Stage] | None = None,
    time: Hashable | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
    weight: Hashable | None = None,
    columns: str | Sequence[str] | Mapping[str, Any] | None = None,
    directed: bool | None = None,
    undirected: bool = False,
    weighted: bool | None = None,
    bin: str | float | timedelta | None = None,
    from_: Time | None = None,
    to: Time | None = None,
    times: str | Iterable[Time] | None = None,
    time_format: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    separator: str | None = None,
    vertices: Literal["union", "common", "component"] | None = None,
    match: Literal["faq"] | None = None,
    spells: Literal["half-open", "closed"] | None = None,
    two_mode: bool = False,
    missing: str | float | Sequence[str | float] | None = None,
    object: str | Sequence[str] | None = None,
    where: str | Sequence[str] | Mapping[str, Any] | None = None,
    skip_bad_rows: bool = False,
    signals: Literal["correlation", "partial-correlation"] | None = None,
    window: int | None = None,
    layers: str | int | Sequence[str | int] | None = None,
    axes: str | Sequence[str] | None = None,
    seed: int | None = None,
    force: bool = False,
    no_report: bool | None = None,
    json: bool = False,
    threads: int | None = None,
    plugin_path: PathLike | Sequence[PathLike] | None = None,
    verbose: bool = False,
) -> Result:
    """Finds every change in a series of networks, and says what kind each is.

    >>> import netmirror, numpy as np
    >>> density = np.repeat([0.1, 0.4], [12, 8])
    >>> matrices = np.random.default_rng(1).random((20, 40, 40)) < density[:, None, None]
    >>> found = netmirror.detect(matrices, times=range(2001, 2021))
    >>> found.indices, list(found.changepoints["time"])
    ([11], [2012])

    level: the chance of reporting any lasting change where there is none; 0.05 by default.
    period: the cycle to allow for, in snapshots.
    regimes: divides the series into so many stretches, significant or not.
    view, add_view: dissimilarities to look through, in place of the usual views or beside them. Each is a name,
        a dict with a name and parameters, or a function from a Series to the distances between its snapshots.
    """
    return _examine("detect", **locals())


@checked
def monitor(
    data: Any,
    out: PathLike | None = None,
    *,
    run_length: float | None = None,
    since: Time | None = None,
    now: Time | None = None,
    period: int | Literal["auto", "none"] | None = None,
    method: Plugin | None = None,
    time: Hashable | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
    weight: Hashable | None = None,
    columns: str | Sequence[str] | Mapping[str, Any] | None = None,
    directed: bool | None = None,
    undirected: bool = False,
    weighted: bool | None = None,
    bin: str | float | timedelta | None = None,
    from_: Time | None = None,
    to: Time | None = None,
    times: str | Iterable[Time] | None = None,
    time_format: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    separator: str | None = None,
    vertices: Literal["union", "common", "component"] | None = None,
    match: Literal["faq"] | None = None,
    spells: Literal["half-open", "closed"] | None = None,
    two_mode: bool = False,
    missing: str | float | Sequence[str | float] | None = None,
    object: str | Sequence[str] | None = None,
    where: str | Sequence[str] | Mapping[str, Any] | None = None,
    skip_bad_rows: bool = False,
    signals: Literal["correlation", "partial-correlation"] | None = None,
    window: int | None = None,
    layers: str | int | Sequence[str | int] | None = None,
    axes: str | Sequence[str] | None = None,
    seed: int | None = None,
    force: bool = False,
    no_report: bool | None = None,
    json: bool = False,
    threads: int | None = None,
    plugin_path: PathLike | Sequence[PathLike] | None = None,
    verbose: bool = False,
) -> Result:
    """Raises an alarm as soon as the network has changed. More data never withdraw or move an earlier alarm.

    >>> import netmirror, numpy as np
    >>> density = np.repeat([0.1, 0.4], [35, 5])
    >>> matrices = np.random.default_rng(1).random((40, 40, 40)) < density[:, None, None]
    >>> seen = netmirror.monitor(matrices, times=range(1981, 2021))
    >>> seen.alarms[["time", "changedAfter"]].values.tolist()
    [[2016, 2015]]

    An alarm is no error: see whether alarms is empty. match, and vertices other than "union", look ahead and are refused.

    run_length: the mean number of snapshots between false alarms; 500 by default.
    since: keeps only the alarms from that time's bin on. A result's "nextSince" is the value for the next call.
    now: the time up to which the data are complete, or "now" for the clock's. The bins that are over by then are
        judged, also empty ones. By default the last bin of a table may still be filling, and is not judged.
    period: the cycle to allow for, in snapshots.
    method: the monitor, as a name or a dict with a name and parameters; "multiview" by default.
    """
    return _examine("monitor", **locals())


@checked
def analyze(
    data: Any,
    out: PathLike | None = None,
    *,
    embedding: Plugin | None = None,
    dissimilarity: Stage | None = None,
    reducer: Plugin | None = None,
    statistic: Plugin | None = None,
    localizer: Stage | None = None,
    test: Stage | None = None,
    sensitivity: int | None = None,
    time: Hashable | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
    weight: Hashable | None = None,
    columns: str | Sequence[str] | Mapping[str, Any] | None = None,
    directed: bool | None = None,
    undirected: bool = False,
    weighted: bool | None = None,
    bin: str | float | timedelta | None = None,
    from_: Time | None = None,
    to: Time | None = None,
    times: str | Iterable[Time] | None = None,
    time_format: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    separator: str | None = None,
    vertices: Literal["union", "common", "component"] | None = None,
    match: Literal["faq"] | None = None,
    spells: Literal["half-open", "closed"] | None = None,
    two_mode: bool = False,
    missing: str | float | Sequence[str | float] | None = None,
    object: str | Sequence[str] | None = None,
    where: str | Sequence[str] | Mapping[str, Any] | None = None,
    skip_bad_rows: bool = False,
    signals: Literal["correlation", "partial-correlation"] | None = None,
    window: int | None = None,
    layers: str | int | Sequence[str | int] | None = None,
    axes: str | Sequence[str] | None = None,
    seed: int | None = None,
    force: bool = False,
    no_report: bool | None = None,
    json: bool = False,
    threads: int | None = None,
    plugin_path: PathLike | Sequence[PathLike] | None = None,
    verbose: bool = False,
) -> Result:
    """Finds the one changepoint of a series, by the paper's method or another.

    >>> import netmirror
    >>> edges = netmirror.simulate("random-walk", vertices=300, p=0.9, q=0.1)
    >>> found = netmirror.analyze(edges, embedding={"name": "ase", "dimension": 1}, localizer="gls")
    >>> found.indices == edges.attrs["changepoints"]
    True

    A stage is a plugin's name, or a dict with its name and parameters. The dissimilarity, the localizer and the
    test may also be functions of a Series, as in study.

    embedding: places the vertices of each snapshot; "ase" by default.
    dissimilarity: measures the distances between snapshots; "dmv" by default.
    reducer: scales the distances into a curve; "isomap" by default.
    statistic: takes the curve from a graph statistic instead.
    localizer: finds the changepoint; "linf" by default.
    test: also tests whether there is a change at all.
    sensitivity: also localizes with 1 to so many dimensions of the scaling.
    """
    return _examine("analyze", **locals())


for _command in (detect, monitor, analyze):
    _command.__doc__ = (_command.__doc__ or "").rstrip() + SHARED


def _examine(command: str, data: Any, out: PathLike | None, **keywords: Any) -> Result:
    functions = Functions()
    with scratch() as folder:
        given = prepare(data, keywords, folder)
        saved = folder / "result" if out is None else Path(out).expanduser().absolute()
        options: Mapping[str, Any] = {"out": saved, "no_report": out is None, **functions.replaced(given.options)}
        names = {**given.names, str(folder / "result"): "the result"}
        text = run([command, *given.paths, *flags(options)], names=names, answer=functions.answer)
        result = Result._read(saved, text, kept=out is not None)
    result._reword(names)
    result._times = given.restore(result["times"]) if result["times"] else None
    return result
