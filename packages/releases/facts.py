"""What the programs of all releases share. .ci/compare-packages runs each as PROGRAM then|now STORE.

A program prints facts, one a line. Each that it prints under its own release ("then") must recur under this
checkout ("now"). STORE is a folder that both runs see. Wording may change, and so may the findings of detect, so a
program prints no message and plants only changes that no method could miss.
"""

import inspect
import json
import os
import pickle
import re
import shutil
import subprocess
import sys
import traceback
import warnings
from pathlib import Path

import matplotlib
import networkx as nx
import numpy as np
import pandas as pd

import netmirror

matplotlib.use("Agg")
warnings.simplefilter("ignore", netmirror.NetmirrorWarning)
THEN, STORE = sys.argv[1] == "then", Path(sys.argv[2])

GRAPHS = [nx.gnp_random_graph(24, 0.2 if t < 12 else 0.7, seed=t) for t in range(20)]
DENSE = np.array([nx.to_numpy_array(graph) for graph in GRAPHS])
EDGES = pd.DataFrame([(t, *edge) for t, graph in enumerate(GRAPHS) for edge in graph.edges])
EDGES.columns = ["time", "source", "target"]
DAYS = pd.date_range("2024-03-01", periods=20)
DESIGN = {"model": "random-walk:vertices=30", "methods": {"gls": {"localizer": "gls"}}}


def say(label, *values):
    print(f"{label}:", *values)


def types(label, value, depth=2):
    """Says the type of a value and of its parts, each on a line, since a later release may add keys and columns."""
    say(label, type(value).__name__)
    if isinstance(value, pd.DataFrame):
        for name, column in value.items():
            say(f"{label}.{name}", column.dtype, *(type(first).__name__ for first in column[:1]))
    elif isinstance(value, dict) and depth:
        for key in value:
            types(f"{label}.{key}", value[key], 0 if key in ("provenance", "warnings") else depth - 1)
    elif isinstance(value, list) and value and depth:
        types(f"{label}[0]", value[0], depth)


def read(label, result):
    """Says what the engine made of the data."""
    sizes = [result["input"][key] for key in ("vertices", "snapshots", "edges", "directed", "weighted")]
    say(label, *sizes, result["times"][0], result["times"][-1])


def raised(function, *arguments, **keywords):
    try:
        function(*arguments, **keywords)
    except Exception as error:
        return error


def plugin_folder():
    Path("plugins/META-INF/services").mkdir(parents=True, exist_ok=True)
    Path("plugins/META-INF/services/org.netmirror.plugin.Plugin").touch()
    return "plugins"


def stored(name, make):
    """Returns what the release pickled, with the folders in STORE as it left them. make gets the place for those."""
    folders, untouched, pickled = STORE / name, STORE / f"{name} untouched", STORE / f"{name}.pickle"
    if THEN:
        folders.mkdir()
        pickled.write_bytes(pickle.dumps(make(folders)))
        shutil.copytree(folders, untouched)
    shutil.rmtree(folders)
    shutil.copytree(untouched, folders)
    return pickle.loads(pickled.read_bytes())


def signatures():
    """Says the place of each positional argument, and that each keyword of the release is taken."""
    functions = [getattr(netmirror, name) for name in netmirror.__all__ if name.islower()]
    methods = [(kind, name) for kind in (netmirror.Result, netmirror.StudyResult) for name in ("__init__", "report", "plot")]
    named = {each.__name__: each for each in functions} | {f"{kind.__name__}.{n}": getattr(kind, n) for kind, n in methods}
    for name, function in named.items():
        for place, each in enumerate(inspect.signature(function).parameters.values()):
            if each.kind == each.POSITIONAL_OR_KEYWORD:
                say(f"{name}, argument {place}", each.name)
                if each.default is not each.empty:
                    say(f"{name} does without", each.name)
    if THEN:
        commands = [name for name in ("detect", "monitor", "analyze", "study") if name in named]
        (STORE / "keywords.json").write_text(json.dumps({name: _keywords(named[name]) for name in commands}))
    for name, keywords in json.loads((STORE / "keywords.json").read_text()).items():
        assert len(keywords) > 5 and (THEN or not _takes(named[name], "no_such_keyword"))
        for keyword in keywords:
            say(f"{name} takes {keyword}", THEN or _takes(named[name], keyword))


def _keywords(function):
    """A function with ** takes the flags of its command."""
    parameters = inspect.signature(function).parameters.values()
    if all(each.kind != each.VAR_KEYWORD for each in parameters):
        return [each.name for each in parameters if each.kind == each.KEYWORD_ONLY]
    usage = subprocess.check_output([os.environ["NETMIRROR"], function.__name__, "--help"], text=True)
    return [flag.replace("-", "_") for flag in re.findall(r"\[--([a-z-]+)", usage)]


def _takes(function, keyword):
    """A keyword is taken if the call gets as far with it as without."""
    return repr(raised(function, "absent.txt", **{keyword: None})) == repr(raised(function, "absent.txt"))


def check(*cases):
    """Runs all cases, also after one has failed."""
    failed = False
    for case in (signatures, *cases):
        try:
            case()
        except Exception:
            traceback.print_exc()
            failed = True
    sys.exit(failed)
