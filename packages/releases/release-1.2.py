"""A program against the Python package of release 1.2. Add to it, but change nothing to suit a later release."""

import datetime
import gc
import hashlib
import json
import pickle
import subprocess
import sys
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse, spatial, stats

import netmirror
from facts import DAYS, DENSE, DESIGN, EDGES, GRAPHS, check, plugin_folder, raised, read, say, stored, types

GROWING = [nx.gnp_random_graph(24, 0.2 if t < 35 else 0.7, seed=t) for t in range(40)]
FRAMES = ("changepoints", "alarms", "events", "episodes", "regimes")


def volumes(series):
    assert isinstance(series, netmirror.Series) and isinstance(series.rng, np.random.Generator)
    assert len(series) == len(series.times) and series.matrices[0].shape == (series.vertices,) * 2
    return np.array([a.sum() for a in series.matrices])


def largest_step(series):
    return [np.abs(np.diff(volumes(series))).argmax()]


def volume_gap(series):
    return spatial.distance.pdist(volumes(series)[:, None])


def halves_differ(series):
    return stats.ttest_ind(*np.array_split(volumes(series), 2))


def results():
    for command, data in ((netmirror.detect, GRAPHS), (netmirror.analyze, GRAPHS), (netmirror.monitor, GROWING)):
        found, label = command(data), command.__name__
        read(label, found)
        say(f"{label} finds", isinstance(found, netmirror.Result), found.indices, list(found.alarms["index"]))
        for name in ("json", "indices", "folder", "text", *FRAMES, *["vertices"] * (label != "monitor")):
            types(f"{label}.{name}", getattr(found, name))
        types(f"{label}.to_frame", found.to_frame())
        say(f"{label} as a dict", "times" in found, "no" in found, dict(found) == found.json, list(found) == found.keys())
        say(f"{label}.plot", found.plot().get_ylabel(), netmirror.Result(found.folder).indices)
        for file in found.folder.iterdir():
            say(f"{label} saves", file.name)


def reports():
    report = netmirror.detect(GRAPHS).report()
    found = netmirror.detect(GRAPHS)
    folder = found.folder
    say("report(file)", found.report("mine.html") == Path("mine.html").absolute(), found._repr_html_().startswith("<iframe"))
    say("an existing file", isinstance(raised(found.report, "mine.html"), netmirror.NetmirrorError))
    say("force", found.report(file=Path("mine.html"), force=True).name)
    del found
    gc.collect()
    say("a report outlives its result", report.read_text().lower().startswith("<!doctype"), folder.exists())
    first = netmirror.detect(GRAPHS, "reused", no_report=True)
    second = netmirror.detect(GRAPHS[::-1], out="reused", force=True)
    say("a reused out", first.indices, second.indices, first.report().parent.name == "reused", second.report().parent.name)


def keywords_of_the_reader():
    table = EDGES.assign(time=DAYS.strftime("%d/%m/%Y")[EDGES["time"]], weight="1,5", kind="mail")
    table.loc[::7, "weight"], table.loc[::11, "kind"], table.loc[50, "time"] = "9", "chat", "soon"
    table.set_axis(["t", "a", "b", "w", "kind"], axis=1).to_csv("table.txt", sep=";", index=False)
    np.savez("arrays.npz", first=DENSE[:10], second=DENSE)
    spells = EDGES.set_axis(["x", "a", "b"], axis=1).assign(y=EDGES["time"] + 1)
    readings = pd.DataFrame(np.random.default_rng(1).normal(size=(200, 6)), pd.date_range("2024-01-01", periods=200))
    calls = {
        "table": ("table.txt", dict(
            time="t", source="a", target="b", weight="w", separator=";", decimal="comma", missing=[9, 10], time_format="dmy",
            bin=datetime.timedelta(days=1), from_=DAYS[1].date(), to="2024-03-19", directed=True, two_mode=True,
            vertices="union", where={"kind": ["mail"]}, skip_bad_rows=True, seed=3, force=True, no_report=True, json=True,
            threads=1, plugin_path=[plugin_folder()], verbose=True,
        )),
        "spells": (spells, dict(columns={"start": "x", "end": "y", "source": "a", "target": "b"}, spells="closed", bin=1)),
        "file": ([Path("arrays.npz")], dict(object="second", times=range(2001, 2021), undirected=True)),
        "layers": (np.stack([DENSE, 2 * DENSE]), dict(axes="layer,time,source,target", layers=[1], weighted=True)),
        "signals": (readings, dict(signals="correlation", window=10)),
        "igraph": (list(map(igraph.Graph.from_networkx, GRAPHS)), {}),
        "sparse": (list(map(sparse.csr_array, DENSE)), {}),
    }
    for label, (data, keywords) in calls.items():
        for command in (netmirror.detect, netmirror.monitor, netmirror.analyze):
            read(f"{command.__name__} of {label}", command(data, **keywords))
    read("match", netmirror.analyze(GRAPHS, match="faq"))


def keywords_of_the_commands():
    found = netmirror.detect(GRAPHS, level=0.01, period="none", regimes=2, view=["volume", volume_gap], add_view="jaccard")
    say("views", found.indices, [view["name"] for view in found["method"]["localizer"]["views"]])
    seen = netmirror.monitor(GROWING, run_length=1000, since=30, now=39, period="none", method={"name": "multiview"})
    say("alarms", seen.alarms[["time", "changedAfter"]].values.tolist(), seen["nextSince"])
    edges = netmirror.simulate({"name": "random-walk", "p": 0.9}, 7, "rdpg", vertices=100, q=0.1)
    types("simulate", edges)
    types("simulate.attrs", edges.attrs)
    found = netmirror.analyze(
        edges, embedding={"name": "ase", "dimension": 1}, dissimilarity="dmv", reducer="isomap", localizer="gls",
        sensitivity=2,
    )
    say("stages", len(edges), found.indices, np.round(found["curve"][:3], 6))
    say("statistic", netmirror.analyze(GRAPHS, statistic="average-degree").indices)
    found = netmirror.analyze(GRAPHS, dissimilarity=volume_gap, localizer=largest_step, test=halves_differ)
    say("functions", found.indices, round(found["test"]["pValue"], 9))


def times():
    evenings = (DAYS + pd.Timedelta(hours=21)).tz_localize("America/New_York")
    kinds = {
        "floats": (np.arange(20.0), None), "digits": (np.arange(20).astype(str), None), "datetimes": (DAYS, None),
        "dates": (DAYS.date, None), "texts": (DAYS.strftime("%d/%m/%Y"), None), "zoned": (evenings, None),
        "zoned days": (evenings, "1d"), "zoned hours": (evenings, "24h"), "Tokyo": (DAYS.tz_localize("Asia/Tokyo"), None),
        "periods": (pd.period_range("2020-01", periods=20, freq="M"), None), "unix": (DAYS.astype(int) // 10**9, "1d"),
    }
    for label, (values, width) in kinds.items():
        found = netmirror.detect(EDGES.assign(time=values[EDGES["time"]]), bin=width)
        columns = found.changepoints["time"], found.regimes["from"], found.vertices["time"], found.to_frame()["time"]
        say(label, *(f"{column.dtype} {column[0]!r}" for column in columns), repr(found["times"][0]))
        say(f"interval of {label}", type(found.changepoints["interval"][0][0]).__name__)
    say("keys", repr(netmirror.detect(dict(zip(DAYS.date, GRAPHS))).changepoints["time"][0]))


def errors():
    say("too short", isinstance(raised(netmirror.detect, GRAPHS[:4]), netmirror.NetmirrorError))
    error = raised(netmirror.detect, GRAPHS, levle=0.1)
    say("unknown keyword", isinstance(error, netmirror.NetmirrorError), isinstance(error, TypeError))
    with pytest.warns(netmirror.NetmirrorWarning):
        netmirror.detect(GRAPHS, weighted=True)
    printed = subprocess.check_output([sys.executable, "-m", "netmirror", "--version"], text=True)
    say("version", printed.split() == ["netmirror", netmirror.__version__])


def studies():
    def model(series):
        return {"graphs": GRAPHS, "changepoints": [11]}

    result = netmirror.study(
        DESIGN, methods={"mine": largest_step, "cusum": "cusum"}, method="linf: {localizer: linf}", replicates=2,
        only=["gls", "mine", "linf"], engine="local", threads=1, plugin_path=plugin_folder(), verbose=True,
    )
    say("study", isinstance(result, netmirror.StudyResult), result.summary.round(6).values.tolist())
    for name in ("summary", "replicates", "folder", "text"):
        types(f"study.{name}", getattr(result, name))
    say("study.plot", result.to_frame().equals(result.summary), result.plot("mae").get_xlabel(), result.report().name)
    own = netmirror.study({"model": model, "methods": {"mine": {"name": largest_step, "choosesCount": False}}}, replicates=1)
    say("a function as the model", own.summary.set_index("metric")["mean"]["exact"])

    Path("design.yaml").write_text(json.dumps(DESIGN))
    say("shard", netmirror.study("design.yaml", "shard", replicates=2, shard="1/2", no_report=True).folder.name)
    say("case", isinstance(raised(lambda: netmirror.study(DESIGN, case="1/0/gls").summary), netmirror.NetmirrorError))

    Path("copies").mkdir()
    EDGES.to_csv("copies/edges.csv", index=False)
    checksum = hashlib.sha256(Path("copies/edges.csv").read_bytes()).hexdigest()
    labelled = netmirror.study(
        {"data": {"named": {"input": {"url": "https://example.org/edges.csv", "sha256": checksum}, "changes": [12]}}},
        methods={"mine": largest_step}, data={"held": {"input": GRAPHS, "changes": [12]}}, data_path="copies", cache="cache",
        allow_download=False,
    )
    say("labelled data", labelled.summary.query("metric == 'covering'")["mean"].tolist())

    def script(name):
        return {"name": "external", "command": [sys.executable, str(Path(__file__).with_name("served.py")), name]}

    design = {"model": script("model"), "methods": {"mine": {"localizer": script("localizer")}}}
    say("served", netmirror.study(design, replicates=1, allow_external=True).summary.set_index("metric")["mean"]["exact"])


def pickles():
    def make(folders):
        return {
            "detect": netmirror.detect(dict(zip(DAYS.date, GRAPHS))), "monitor": netmirror.monitor(GROWING),
            "kept": netmirror.analyze(GRAPHS, folders / "kept", no_report=True),
            "study": netmirror.study(DESIGN, replicates=2), "error": raised(netmirror.detect, GRAPHS, levle=0.1),
        }

    loaded = stored("results", make)
    say("pickled error", isinstance(loaded.pop("error"), netmirror.NetmirrorError))
    for label, result in loaded.items():
        say(f"pickled {label}", len(repr(result)), result.to_frame().values[0].tolist(), result.folder.name == "kept")
        say(f"pickled {label} draws", result.report().exists(), bool(result.plot()))
        say(f"pickled {label} again", pickle.loads(pickle.dumps(result)).to_frame().equals(result.to_frame()))
    say("pickled times", repr(loaded["detect"].changepoints["time"][0]), repr(loaded["detect"].vertices["time"][0]))


check(results, reports, keywords_of_the_reader, keywords_of_the_commands, times, errors, studies, pickles)
