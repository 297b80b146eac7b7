"""A program against the Python package of release 1.1. Add to it, but change nothing to suit a later release.

It leaves out the types of times that are no integers or are in empty frames, and bins of zoned times, where 1.2 stands.
"""

import json
import pickle
import shutil
import sys
from pathlib import Path

import igraph
import numpy as np
import pytest
from matplotlib import pyplot
from scipy import sparse

import netmirror
from facts import DAYS, DENSE, DESIGN, EDGES, GRAPHS, check, plugin_folder, raised, read, say, stored, types


def result_of_detect():
    found = netmirror.detect(GRAPHS)
    read("graphs", found)
    say("detect", isinstance(found, netmirror.Result), found.indices, found["times"] == found.json["times"])
    for name in ("json", "indices", "changepoints", "events", "regimes", "vertices", "folder", "text"):
        types(f"detect.{name}", getattr(found, name))
    types("detect.to_frame", found.to_frame())
    axes = pyplot.subplots()[1]
    say("detect.plot", found.plot(axes) is axes, found.plot(ax=axes) is axes, found.plot().get_ylabel())
    folder = found.folder
    for file in folder.iterdir():
        say("detect saves", file.name)
    say("detect.report", found.report() == folder / "report.html", found.folder == folder, (folder / "figures").is_dir())
    say("detect prints", repr(found) == found.text.rstrip(), found._repr_html_().startswith("<iframe"))
    say("Result(folder)", netmirror.Result(folder).indices, netmirror.Result(out=str(folder)).folder == folder)
    copy = pickle.loads(pickle.dumps(found))
    copy.folder = Path(shutil.copytree(folder, "moved")).absolute()
    say("a folder can be set", copy.indices, copy.report().parent.name)


def keywords_of_detect():
    table = EDGES.assign(time=DAYS.strftime("%d/%m/%Y")[EDGES["time"]], weight="1,5")
    table.loc[::7, "weight"] = "9"
    table.to_csv("table.txt", sep=";", index=False, header=False)
    found = netmirror.detect(
        "table.txt", "kept", columns=["time", "source", "target", "weight"], separator=";", decimal="comma", missing=[9, 10],
        time_format="dmy", bin="1d", from_="2024-03-02", to="2024-03-19", directed=True, weighted=True, two_mode=True,
        vertices="union", level=0.01, period="none", regimes=2, view=["volume", {"name": "edges"}], seed=3, force=True,
        no_report=True, json=True, threads=1, plugin_path=[plugin_folder()] * 2, verbose=True,
    )
    read("table", found)
    say("table gives", found.indices, found["volumes"][:2], json.loads(found.text)["times"] == found["times"])
    say("out", found.folder == Path("kept").absolute(), (found.folder / "report.html").exists())


def one_change():
    edges = netmirror.simulate({"name": "random-walk", "p": 0.9}, 7, "rdpg", vertices=100, q=0.1)
    types("simulate", edges)
    types("simulate.attrs", edges.attrs)
    say("simulate draws", len(edges), edges.attrs["changepoints"], edges.attrs["events"])
    found = netmirror.analyze(
        data=edges, out=Path("analysis"), embedding={"name": "ase", "dimension": 1}, dissimilarity="dmv", reducer="isomap",
        localizer="linf", sensitivity=2, undirected=True, **{"from": 1},
    )
    say("analyze", found.indices, np.round(found["curve"][:3], 6), (found.folder / "report.html").exists())
    for name in ("json", "changepoints", "vertices"):
        types(f"analyze.{name}", getattr(found, name))
    say("analyze has none of", list(found.events), list(found.regimes), len(found.events), len(found.regimes))
    types("analyze.to_frame", found.to_frame())


def kinds_of_data():
    def volumes(label, data, **keywords):
        found = netmirror.analyze(data, statistic="average-degree", **keywords)
        read(label, found)
        say(f"{label} gives", found.indices, np.round(found["curve"][:2], 6))
        return found

    types("test", volumes("array", DENSE, times=range(2001, 2021), test="vertex", directed=False)["test"])
    volumes("sparse", (sparse.csr_matrix(np.triu(a)) for a in DENSE), directed=True, match="faq")
    with pytest.warns(netmirror.NetmirrorWarning):
        volumes("igraph", dict(zip(DAYS.date, map(igraph.Graph.from_networkx, GRAPHS))), weighted=True)
    spells = EDGES.rename(columns={"time": "start"}).assign(end=EDGES["time"] + 1).set_index("start")
    volumes("spells", spells, spells="closed", bin=1)
    np.savez("arrays.npz", first=DENSE[:10], second=DENSE)
    volumes("file", [Path("arrays.npz")], object="second")


def errors():
    for label, data in (("too short", GRAPHS[:4]), ("not square", DENSE[:, :5]), ("empty", [])):
        say(label, isinstance(raised(netmirror.detect, data), netmirror.NetmirrorError))
    say("unknown keyword", isinstance(raised(netmirror.detect, GRAPHS, levle=0.1), netmirror.NetmirrorError))
    say("warnings", issubclass(netmirror.NetmirrorWarning, UserWarning))


def studies():
    result = netmirror.study(DESIGN, replicates=2, method=["linf: {localizer: linf}"], engine="local", threads=1)
    say("study", isinstance(result, netmirror.StudyResult), result.summary.round(6).values.tolist())
    for name in ("summary", "replicates", "folder", "text"):
        types(f"study.{name}", getattr(result, name))
    say("study.plot", result.to_frame().equals(result.summary), result.plot("mae").get_xlabel(), result.plot().get_xlabel())
    folder = result.folder
    say("study.report", result.report() == folder / "report.html", result.folder == folder)
    for name in ("journal.log", "report.html", "summary.tex"):
        say(f"study saves {name}", (result.folder / name).exists())

    Path("design.yaml").write_text(json.dumps(DESIGN))
    part = netmirror.study("design.yaml", "shard", replicates=2, shard="1/2", no_report=True)
    say("shard", part.folder.name, (part.folder / "journal.log").exists())
    one = netmirror.study(Path("design.yaml"), case="1/0/gls")
    say("case", bool(one.text), isinstance(raised(lambda: one.summary), FileNotFoundError))

    data = {"mine": {"input": GRAPHS, "changes": [12]}}
    labelled = netmirror.study({"data": data, "methods": {"multiview": {"localizer": "multiview"}}})
    say("data in memory", labelled.summary.set_index("metric")["mean"]["covering"])


def served_functions():
    def script(name):
        return {"name": "external", "command": [sys.executable, str(Path(__file__).with_name("served.py")), name]}

    design = {"model": script("model"), "methods": {"mine": {"localizer": script("localizer"), "test": script("test")}}}
    result = netmirror.study(design, replicates=1, allow_external=True, threads=1)
    means = result.summary.set_index("metric")["mean"]
    say("served", means["exact"], means["rejection"])


def pickles():
    def make(folders):
        found = netmirror.detect(GRAPHS, folders / "detect", no_report=True)
        study = netmirror.study(DESIGN, folders / "study", replicates=2, no_report=True)
        gone = netmirror.Result(None)
        gone.text, gone.note = found.text, "an attribute of the user's"
        return found, study, gone

    found, study, gone = stored("results", make)
    say("pickled detect", found.indices, found.folder.name, len(repr(found)), len(found.vertices), found.to_frame().shape)
    types("pickled detect.changepoints", found.changepoints)
    say("pickled study", study.summary.round(6).values.tolist(), len(study.replicates))
    for result in (found, study):
        say("pickled report", result.folder.name, result.report() == result.folder / "report.html", bool(result.plot()))
    say("pickled without its folder", gone.text == found.text, gone.note, gone.folder.exists())
    say("its data", isinstance(raised(lambda: gone.indices), FileNotFoundError))


def pickled_errors():
    say("pickled error", repr(stored("error", lambda folders: netmirror.NetmirrorError("refused"))))
    say("pickled warning", repr(stored("warning", lambda folders: netmirror.NetmirrorWarning("doubtful"))))


check(result_of_detect, keywords_of_detect, one_change, kinds_of_data, errors, studies, served_functions, pickles,
      pickled_errors)
