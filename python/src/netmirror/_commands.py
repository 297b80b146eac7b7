"""The functions that run commands. Written by packages/generate.py from the table of options. Do not edit."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from datetime import timedelta
from typing import Any, Literal

import pandas as pd

from ._examine import examine
from ._keywords import PathLike, Plugin, Stage, Time, checked
from ._results import Result, StudyResult
from ._studies import run_study


@checked
def detect(
    data: Any,
    out: PathLike | None = None,
    *,
    time: Hashable | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
    weight: Hashable | None = None,
    level: float | None = None,
    period: int | Literal["auto", "none"] | None = None,
    regimes: int | None = None,
    regime_graphs: bool = False,
    view: Stage | Sequence[Stage] | None = None,
    add_view: Stage | Sequence[Stage] | None = None,
    directed: bool | None = None,
    undirected: bool = False,
    weighted: bool | None = None,
    columns: str | Sequence[str] | Mapping[str, Any] | None = None,
    bin: str | float | timedelta | None = None,
    from_: Time | None = None,
    to: Time | None = None,
    times: str | Iterable[Time] | None = None,
    time_format: str | None = None,
    decimal: Literal["auto", "point", "comma"] | None = None,
    vertices: Literal["union", "common", "component"] | None = None,
    match: Literal["none", "faq"] | None = None,
    spells: Literal["half-open", "closed"] | None = None,
    two_mode: bool = False,
    missing: str | float | Sequence[str | float] | None = None,
    object: str | float | Sequence[str | float] | None = None,
    separator: str | None = None,
    where: str | Sequence[str] | Mapping[str, Any] | None = None,
    skip_bad_rows: bool = False,
    signals: Literal["none", "correlation", "partial-correlation"] | None = None,
    window: int | None = None,
    layers: str | float | Sequence[str | float] | None = None,
    axes: str | Sequence[str] | None = None,
    vertex_data: PathLike | pd.DataFrame | None = None,
    group: str | None = None,
    label: str | None = None,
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

    data: a data frame of edges; a list of graphs (networkx, igraph) or of dense or sparse matrices; a dict of those by
        time; an array of 3 or 4 axes; with signals, a frame or matrix of readings; a path, or a list of paths.
    out: saves the result and its report in this folder.
    time, source, target, weight: the names of those columns, where the headers do not tell. weight also names an
        attribute of the edges of graphs, and sets weighted.
    level: the chance of reporting any lasting change where there is none. Default: 0.05.
    period: the cycle to allow for, in snapshots. Default: "auto".
    regimes: divides the series into so many stretches, significant or not. By default their number is chosen.
    regime_graphs: saves the mean graph of each regime also where they have over 300,000 ties in all.
    view: looks through this dissimilarity, in place of the usual views. A plugin's name, a dict with its name and
        parameters, a function, or a list of those.
    add_view: looks through this dissimilarity too. A plugin's name, a dict with its name and parameters, a function, or
        a list of those.
    directed: edges have a direction.
    undirected: edges have no direction. That is the default for edge lists; graphs and matrices say for themselves.
    weighted: uses the weights; repeated edges add up.
    columns: each column's role in order, of time (or start and end), source, target, weight, change (+1 or -1) and _ to
        skip one; or role=header pairs. By default the header tells. The pairs may be a dict.
    bin: groups times: by a number in their own unit, or by 15m, 1h, 1d, 1w, month or year, which read plain numbers as
        Unix time. auto, the default of detect and monitor, chooses one for raw timestamps. A timedelta will do too.
    from_: drops what is earlier.
    to: drops what is later; a date includes its whole day.
    times: the times of the snapshots. By default the number or date in the name of each. For a dict those are its keys,
        and for a list 0, 1, 2 and so on.
    time_format: where times are ambiguous: dmy, mdy, ymd, number, seconds, millis, excel, clock, or a pattern such as
        dd/MM/yyyy.
    decimal: the decimal mark, where numbers like 1,234 are ambiguous. Default: "auto".
    vertices: keeps all vertices, those in every snapshot, or the largest set that is connected in every snapshot.
        Default: "union".
    match: lines up snapshots whose vertex correspondence is unknown. Default: "none".
    spells: whether the end of a spell belongs to it. By default it does not, unless the format says so.
    two_mode: sources and targets are different vertices, such as users and items.
    missing: values that mean not observed, such as 9 or NA. They give no edge.
    object: the objects, list members (list$member), sheets or archive entries to read.
    separator: what stands between the fields of a text file: a character, tab or space. By default it is guessed.
    where: reads only the rows with one of the given values in a column. Write {"kind": ["mail", "chat"]}.
    skip_bad_rows: passes over rows that cannot be read, and counts them.
    signals: takes each column as a vertex and each row as a reading, and joins vertices by this measure. Default:
        "none".
    window: the readings of signals that make a snapshot. By default those of a bin, or a number is chosen.
    layers: the layers of a 4-d array or the relations of a Pajek file, by name or number. By default all are added up.
        Those of an array count from 0, and those of a file from 1.
    axes: the axes of an array in order; for signals in rows, vertex and then time. Each is one of "source", "target",
        "time", "layer", "vertex". Of three, time is the first if the shape allows.
    vertex_data: a table with a header and a row for each vertex, whose first column is its id. A path, or a data frame;
        a named index is the id.
    group: the column of the vertex data, or else the attribute in the graphs, that has each vertex's department, class
        or region.
    label: the column or attribute that has the name to show for each vertex. Ids stay in the tables.
    seed: the seed of all randomness. Default: 1.
    force: replaces an earlier result in that place.
    no_report: saves the numbers only; their report can be drawn later.
    json: prints the whole result as JSON instead of the summary.
    threads: threads to use; results do not depend on it. By default one for each processor.
    plugin_path: adds the plugins of a jar, a folder of jars, or a folder of classes.
    verbose: shows the stack trace of an error.
    """
    return examine("detect", **locals())


@checked
def monitor(
    data: Any,
    out: PathLike | None = None,
    *,
    time: Hashable | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
    weight: Hashable | None = None,
    run_length: float | None = None,
    period: int | Literal["auto", "none"] | None = None,
    since: Time | None = None,
    now: Time | None = None,
    method: Plugin | None = None,
    directed: bool | None = None,
    undirected: bool = False,
    weighted: bool | None = None,
    columns: str | Sequence[str] | Mapping[str, Any] | None = None,
    bin: str | float | timedelta | None = None,
    from_: Time | None = None,
    to: Time | None = None,
    times: str | Iterable[Time] | None = None,
    time_format: str | None = None,
    decimal: Literal["auto", "point", "comma"] | None = None,
    vertices: Literal["union", "common", "component"] | None = None,
    match: Literal["none", "faq"] | None = None,
    spells: Literal["half-open", "closed"] | None = None,
    two_mode: bool = False,
    missing: str | float | Sequence[str | float] | None = None,
    object: str | float | Sequence[str | float] | None = None,
    separator: str | None = None,
    where: str | Sequence[str] | Mapping[str, Any] | None = None,
    skip_bad_rows: bool = False,
    signals: Literal["none", "correlation", "partial-correlation"] | None = None,
    window: int | None = None,
    layers: str | float | Sequence[str | float] | None = None,
    axes: str | Sequence[str] | None = None,
    vertex_data: PathLike | pd.DataFrame | None = None,
    group: str | None = None,
    label: str | None = None,
    seed: int | None = None,
    force: bool = False,
    no_report: bool | None = None,
    json: bool = False,
    threads: int | None = None,
    plugin_path: PathLike | Sequence[PathLike] | None = None,
    verbose: bool = False,
) -> Result:
    """Raises an alarm as soon as the network has changed, from the past alone.

    >>> import netmirror, numpy as np
    >>> density = np.repeat([0.1, 0.4], [35, 5])
    >>> matrices = np.random.default_rng(1).random((40, 40, 40)) < density[:, None, None]
    >>> seen = netmirror.monitor(matrices, times=range(1981, 2021))
    >>> seen.alarms[["time", "changedAfter"]].values.tolist()
    [[2016, 2015]]

    More data never withdraw or move an earlier alarm. An alarm is no error: see whether alarms is empty.
    match, and vertices other than "union", look ahead and are refused.

    data: a data frame of edges; a list of graphs (networkx, igraph) or of dense or sparse matrices; a dict of those by
        time; an array of 3 or 4 axes; with signals, a frame or matrix of readings; a path, or a list of paths.
    out: saves the result and its report in this folder.
    time, source, target, weight: the names of those columns, where the headers do not tell. weight also names an
        attribute of the edges of graphs, and sets weighted.
    run_length: the mean number of snapshots between false alarms. Default: 500.
    period: the cycle to allow for, in snapshots. Default: "auto".
    since: shows only the alarms from that time's bin on; the command then exits with 3 if there is one. A result's
        nextSince is the value for the next run.
    now: the input is complete up to that time; 'now' reads the clock. The bins that are over by then are judged, also
        empty ones. By default the last bin with rows may still be filling, and is not judged.
    method: the monitor. A plugin's name, or a dict with its name and parameters. Default: "multiview".
    directed: edges have a direction.
    undirected: edges have no direction. That is the default for edge lists; graphs and matrices say for themselves.
    weighted: uses the weights; repeated edges add up.
    columns: each column's role in order, of time (or start and end), source, target, weight, change (+1 or -1) and _ to
        skip one; or role=header pairs. By default the header tells. The pairs may be a dict.
    bin: groups times: by a number in their own unit, or by 15m, 1h, 1d, 1w, month or year, which read plain numbers as
        Unix time. auto, the default of detect and monitor, chooses one for raw timestamps. A timedelta will do too.
    from_: drops what is earlier.
    to: drops what is later; a date includes its whole day.
    times: the times of the snapshots. By default the number or date in the name of each. For a dict those are its keys,
        and for a list 0, 1, 2 and so on.
    time_format: where times are ambiguous: dmy, mdy, ymd, number, seconds, millis, excel, clock, or a pattern such as
        dd/MM/yyyy.
    decimal: the decimal mark, where numbers like 1,234 are ambiguous. Default: "auto".
    vertices: keeps all vertices, those in every snapshot, or the largest set that is connected in every snapshot.
        Default: "union".
    match: lines up snapshots whose vertex correspondence is unknown. Default: "none".
    spells: whether the end of a spell belongs to it. By default it does not, unless the format says so.
    two_mode: sources and targets are different vertices, such as users and items.
    missing: values that mean not observed, such as 9 or NA. They give no edge.
    object: the objects, list members (list$member), sheets or archive entries to read.
    separator: what stands between the fields of a text file: a character, tab or space. By default it is guessed.
    where: reads only the rows with one of the given values in a column. Write {"kind": ["mail", "chat"]}.
    skip_bad_rows: passes over rows that cannot be read, and counts them.
    signals: takes each column as a vertex and each row as a reading, and joins vertices by this measure. Default:
        "none".
    window: the readings of signals that make a snapshot. By default those of a bin, or a number is chosen.
    layers: the layers of a 4-d array or the relations of a Pajek file, by name or number. By default all are added up.
        Those of an array count from 0, and those of a file from 1.
    axes: the axes of an array in order; for signals in rows, vertex and then time. Each is one of "source", "target",
        "time", "layer", "vertex". Of three, time is the first if the shape allows.
    vertex_data: a table with a header and a row for each vertex, whose first column is its id. A path, or a data frame;
        a named index is the id.
    group: the column of the vertex data, or else the attribute in the graphs, that has each vertex's department, class
        or region.
    label: the column or attribute that has the name to show for each vertex. Ids stay in the tables.
    seed: the seed of all randomness. Default: 1.
    force: replaces an earlier result in that place.
    no_report: saves the numbers only; their report can be drawn later.
    json: prints the whole result as JSON instead of the summary.
    threads: threads to use; results do not depend on it. By default one for each processor.
    plugin_path: adds the plugins of a jar, a folder of jars, or a folder of classes.
    verbose: shows the stack trace of an error.
    """
    return examine("monitor", **locals())


@checked
def analyze(
    data: Any,
    out: PathLike | None = None,
    *,
    time: Hashable | None = None,
    source: Hashable | None = None,
    target: Hashable | None = None,
    weight: Hashable | None = None,
    embedding: Plugin | None = None,
    dissimilarity: Stage | None = None,
    reducer: Plugin | None = None,
    statistic: Plugin | None = None,
    localizer: Stage | None = None,
    test: Stage | None = None,
    sensitivity: int | None = None,
    directed: bool | None = None,
    undirected: bool = False,
    weighted: bool | None = None,
    columns: str | Sequence[str] | Mapping[str, Any] | None = None,
    bin: str | float | timedelta | None = None,
    from_: Time | None = None,
    to: Time | None = None,
    times: str | Iterable[Time] | None = None,
    time_format: str | None = None,
    decimal: Literal["auto", "point", "comma"] | None = None,
    vertices: Literal["union", "common", "component"] | None = None,
    match: Literal["none", "faq"] | None = None,
    spells: Literal["half-open", "closed"] | None = None,
    two_mode: bool = False,
    missing: str | float | Sequence[str | float] | None = None,
    object: str | float | Sequence[str | float] | None = None,
    separator: str | None = None,
    where: str | Sequence[str] | Mapping[str, Any] | None = None,
    skip_bad_rows: bool = False,
    signals: Literal["none", "correlation", "partial-correlation"] | None = None,
    window: int | None = None,
    layers: str | float | Sequence[str | float] | None = None,
    axes: str | Sequence[str] | None = None,
    vertex_data: PathLike | pd.DataFrame | None = None,
    group: str | None = None,
    label: str | None = None,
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

    data: a data frame of edges; a list of graphs (networkx, igraph) or of dense or sparse matrices; a dict of those by
        time; an array of 3 or 4 axes; with signals, a frame or matrix of readings; a path, or a list of paths.
    out: saves the result and its report in this folder.
    time, source, target, weight: the names of those columns, where the headers do not tell. weight also names an
        attribute of the edges of graphs, and sets weighted.
    embedding: places the vertices of each snapshot. A plugin's name, or a dict with its name and parameters. Default:
        "ase".
    dissimilarity: measures the distances between snapshots. A plugin's name, a dict with its name and parameters, or a
        function. Default: "dmv".
    reducer: scales the distances into a curve. A plugin's name, or a dict with its name and parameters. Default:
        "isomap".
    statistic: takes the curve from a graph statistic instead. A plugin's name, or a dict with its name and parameters.
    localizer: finds the changepoint. A plugin's name, a dict with its name and parameters, or a function. Default:
        "linf".
    test: also tests whether there is a change at all. A plugin's name, a dict with its name and parameters, or a
        function.
    sensitivity: also localizes with each CMDS dimension up to this. By default 5, or 0 beyond 300 snapshots.
    directed: edges have a direction.
    undirected: edges have no direction. That is the default for edge lists; graphs and matrices say for themselves.
    weighted: uses the weights; repeated edges add up.
    columns: each column's role in order, of time (or start and end), source, target, weight, change (+1 or -1) and _ to
        skip one; or role=header pairs. By default the header tells. The pairs may be a dict.
    bin: groups times: by a number in their own unit, or by 15m, 1h, 1d, 1w, month or year, which read plain numbers as
        Unix time. auto, the default of detect and monitor, chooses one for raw timestamps. A timedelta will do too.
    from_: drops what is earlier.
    to: drops what is later; a date includes its whole day.
    times: the times of the snapshots. By default the number or date in the name of each. For a dict those are its keys,
        and for a list 0, 1, 2 and so on.
    time_format: where times are ambiguous: dmy, mdy, ymd, number, seconds, millis, excel, clock, or a pattern such as
        dd/MM/yyyy.
    decimal: the decimal mark, where numbers like 1,234 are ambiguous. Default: "auto".
    vertices: keeps all vertices, those in every snapshot, or the largest set that is connected in every snapshot.
        Default: "union".
    match: lines up snapshots whose vertex correspondence is unknown. Default: "none".
    spells: whether the end of a spell belongs to it. By default it does not, unless the format says so.
    two_mode: sources and targets are different vertices, such as users and items.
    missing: values that mean not observed, such as 9 or NA. They give no edge.
    object: the objects, list members (list$member), sheets or archive entries to read.
    separator: what stands between the fields of a text file: a character, tab or space. By default it is guessed.
    where: reads only the rows with one of the given values in a column. Write {"kind": ["mail", "chat"]}.
    skip_bad_rows: passes over rows that cannot be read, and counts them.
    signals: takes each column as a vertex and each row as a reading, and joins vertices by this measure. Default:
        "none".
    window: the readings of signals that make a snapshot. By default those of a bin, or a number is chosen.
    layers: the layers of a 4-d array or the relations of a Pajek file, by name or number. By default all are added up.
        Those of an array count from 0, and those of a file from 1.
    axes: the axes of an array in order; for signals in rows, vertex and then time. Each is one of "source", "target",
        "time", "layer", "vertex". Of three, time is the first if the shape allows.
    vertex_data: a table with a header and a row for each vertex, whose first column is its id. A path, or a data frame;
        a named index is the id.
    group: the column of the vertex data, or else the attribute in the graphs, that has each vertex's department, class
        or region.
    label: the column or attribute that has the name to show for each vertex. Ids stay in the tables.
    seed: the seed of all randomness. Default: 1.
    force: replaces an earlier result in that place.
    no_report: saves the numbers only; their report can be drawn later.
    json: prints the whole result as JSON instead of the summary.
    threads: threads to use; results do not depend on it. By default one for each processor.
    plugin_path: adds the plugins of a jar, a folder of jars, or a folder of classes.
    verbose: shows the stack trace of an error.
    """
    return examine("analyze", **locals())


@checked
def study(
    design: PathLike | Mapping[str, Any],
    out: PathLike | None = None,
    *,
    methods: Mapping[str, Stage] | None = None,
    replicates: int | None = None,
    method: str | Sequence[str] | None = None,
    only: str | float | Sequence[str | float] | None = None,
    data: Mapping[str, Mapping[str, Any]] | str | Sequence[str] | None = None,
    engine: Plugin | None = None,
    master: str | None = None,
    shard: str | None = None,
    case: str | None = None,
    allow_download: bool = False,
    data_path: PathLike | Sequence[PathLike] | None = None,
    cache: PathLike | None = None,
    allow_external: bool = False,
    no_report: bool | None = None,
    threads: int | None = None,
    plugin_path: PathLike | Sequence[PathLike] | None = None,
    verbose: bool = False,
) -> StudyResult:
    """Compares methods on simulated or real series, as a YAML file lays out. The same command resumes an interrupted
    study, and more replicates extend a finished one.

    >>> import netmirror, numpy as np
    >>> def mine(series):
    ...     return [np.abs(np.diff([a.sum() for a in series.matrices])).argmax()]
    >>> result = netmirror.study({"model": "random-walk:vertices=30"}, methods={"mine": mine, "gls": "gls"}, replicates=3)
    >>> sorted(set(result.summary["method"]))
    ['gls', 'mine']

    A function gets a Series. As a localizer it returns the last index of each old regime; as a test, a p-value or
    a result of SciPy's; as a dissimilarity, the distances between the snapshots; as a model, a dict with graphs
    and changepoints. {"name": function, "timeout": 60} gives it the parameters of the plugin external.

    design: a study file, the name of a shipped one such as "peers", or a dict of the same shape.
    out: saves the result and its report in this folder.
    methods: more methods by name. Each is a dict of stages, or a localizer alone, which may be a function.
    replicates: overrides the study's number of replicates.
    method: adds a method to the study, as in 'mine: {localizer: cusum}'.
    only: runs only these methods. Results of others in the folder are kept.
    data: adds a labelled series to the study, as in 'mine: {input: edges.csv, changes: [12]}'. Or a dict by name, as in
        {"mine": {"input": graphs, "changes": [12]}}.
    engine: where replicates run: local or spark. A plugin's name, or a dict with its name and parameters. Default:
        "local".
    master: spark's master, such as local[2] or spark://host:7077. By default that of spark-submit.
    shard: K/N runs only the K-th of N equal parts, from 1. 'netmirror merge' joins their folders.
    case: CELL/REPLICATE/METHOD runs only that case and saves nothing; it shows the answer or the stack trace. Cells
        count from 1.
    allow_download: fetches the study's files that are not found here, and keeps them in the cache.
    data_path: a folder to search, at any depth, for files with the study's checksums.
    cache: where downloads are kept. By default in ~/.cache/netmirror.
    allow_external: lets the study run the programs that it names. They can do all that you can. Functions do not need
        it.
    no_report: saves the numbers only; their report can be drawn later.
    threads: threads to use; results do not depend on it. By default one for each processor.
    plugin_path: adds the plugins of a jar, a folder of jars, or a folder of classes.
    verbose: shows the stack trace of an error.
    """
    return run_study("study", **locals())
