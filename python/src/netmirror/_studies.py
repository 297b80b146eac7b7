"""The commands that simulate series and compare methods."""

import json
import os
import re
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ._engine import run
from ._errors import NetmirrorError
from ._functions import Functions
from ._inputs import prepare
from ._keywords import PathLike, Plugin, flags, several, spec
from ._provenance import call_text
from ._results import StudyResult
from ._scratch import scratch


def simulate(model: Plugin, seed: int = 1, sampler: Plugin | None = None, **parameters: Any) -> Any:
    """Returns a data frame of edges. Its attrs hold the true changepoints and events, as indices.

    >>> import netmirror
    >>> edges = netmirror.simulate("random-walk", vertices=50, snapshots=10)
    >>> edges["time"].nunique(), len(edges.attrs["changepoints"])
    (10, 1)

    model: a model's name, or a dict with its name and parameters.
    seed: the seed of all randomness.
    sampler: how edges are drawn from the model's positions.
    parameters: more parameters of the model.
    """
    if callable(model):
        raise NetmirrorError("simulate takes the name of a model; a function can be the model of a study")
    written = spec(model)
    if parameters:
        written += ("," if ":" in written else ":") + spec({"name": "", **parameters})[1:]
    with scratch() as folder:
        file = folder / "edges.csv"
        words = flags(dict(model=written, seed=seed, sampler=sampler, out=file, json=True))
        truth = run(["simulate", *words], names={str(file): "the edges"})
        edges = pd.read_csv(file)
    edges.attrs.update(json.loads(truth))
    return edges


def run_study(command: str, design: Any, out: PathLike | None, methods: Any, **keywords: Any) -> StudyResult:
    functions = Functions(counting=True)
    options = {key: value for key, value in keywords.items() if value is not None}
    with scratch() as folder:
        saved = folder / "result" if out is None else Path(out).expanduser().absolute()
        names: dict[str, object] = {str(folder / "result"): "the result"}
        added = _methods(methods or {}, functions)
        if isinstance(options.get("data"), Mapping):
            options["data"] = _lines(_cells(options["data"], folder, names))
        if isinstance(design, Mapping):
            tree = {key: functions.replaced({key: design[key]})[key] for key in design if key not in ("data", "methods")}
            if "data" in design:
                tree["data"] = _cells(design["data"], folder, names)
            own = _methods(design.get("methods", {}), functions)
            if own.keys() & added.keys():
                raise NetmirrorError(f"the design already has a method called {min(own.keys() & added.keys())}")
            if own or added:
                tree["methods"] = {**own, **added}
            file, text = "-", json.dumps(tree, default=_plain, ensure_ascii=False, indent=1)
        else:
            file, text = _file(design), ""
            options["method"] = several(options.get("method", [])) + _lines(added)
        words = flags({"out": saved, "no_report": out is None, **options})
        call = call_text(command, design, out=out, methods=methods, **keywords)
        text = run([command, file, *words], functions.answer, input=text, names=names, provenance=call)
        return StudyResult._read(saved, text, None if out is None else saved)


def _file(design: PathLike) -> str:
    """A bare name that is no file is left to the engine, which knows the shipped studies."""
    path = Path(design).expanduser().absolute()
    return design if isinstance(design, str) and re.fullmatch(r"\w[\w-]*", design) and not path.is_file() else str(path)


def _methods(methods: Any, functions: Functions) -> dict[str, Any]:
    if not isinstance(methods, Mapping):
        raise NetmirrorError('methods must be a dict by name, as in {"mine": function}')
    return {
        name: functions.replaced(method if isinstance(method, Mapping) and "name" not in method else {"localizer": method})
        for name, method in methods.items()
    }


def _cells(data: Mapping[str, Any], folder: Path, names: dict[str, object]) -> dict[str, Any]:
    cells = {}
    for name, entry in data.items():
        if not isinstance(entry, Mapping) or "input" not in entry:
            raise NetmirrorError(f"each entry of data needs an input, but {name} has none")
        source = entry["input"]
        if any(isinstance(each, Mapping) and "url" in each for each in (source if isinstance(source, list) else [source])):
            cells[name] = dict(entry)
            continue
        given = prepare(source, entry, Path(tempfile.mkdtemp(dir=folder)), f"data[{name!r}]")
        names.update(given.names)
        cells[name] = {**given.options, "input": given.paths}
        if "changes" in given.options:
            cells[name]["changes"] = [given.time_text(time) for time in several(entry["changes"])]
    return cells


def _lines(entries: Mapping[str, Any]) -> list[str]:
    """JSON is YAML too."""
    return [
        f"{json.dumps(str(name), ensure_ascii=False)}: {json.dumps(entry, default=_plain, ensure_ascii=False)}"
        for name, entry in entries.items()
    ]


def _plain(value: Any) -> Any:
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    return value.tolist() if hasattr(value, "tolist") else list(value) if isinstance(value, range) else str(value)
