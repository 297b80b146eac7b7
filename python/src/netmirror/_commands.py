"""The commands. A keyword argument is the flag of that name: bin="1w" is --bin 1w."""

import json
import os
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ._engine import NetmirrorError, flags, run, spec
from ._inputs import as_files
from ._results import Result, StudyResult

PathLike = str | os.PathLike[str]


def detect(data: Any, out: PathLike | None = None, **options: Any) -> Result:
    """Finds every change in a data frame of edges, a list or dict of graphs or matrices, or a file."""
    return _examine("detect", data, out, options)


def analyze(data: Any, out: PathLike | None = None, **options: Any) -> Result:
    """Finds the one changepoint of the same kinds of data, by the paper's method or another."""
    return _examine("analyze", data, out, options)


def simulate(model: str | Mapping[str, Any], seed: int = 1, sampler: object = None, **parameters: Any) -> Any:
    """Returns a data frame of edges. Its attrs hold the true changepoints and events, as indices."""
    import pandas as pd

    written = spec(model)
    if parameters:
        written += ("," if ":" in written else ":") + spec({"name": "", **parameters})[1:]
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "edges.csv")
        truth = run(["simulate", *flags(dict(model=written, seed=seed, sampler=sampler, out=file, json=True))])
        edges = pd.read_csv(file)
    edges.attrs.update(json.loads(truth))
    return edges


def study(design: PathLike | Mapping[str, Any], out: PathLike | None = None, **options: Any) -> StudyResult:
    """Runs or resumes a study file, or a dict of the same shape whose data may be held in memory."""
    result = StudyResult(out)
    words = flags({"out": result.folder, "no_report": out is None, **options})
    if not isinstance(design, Mapping):
        result.text = run(["study", Path(design).expanduser().absolute(), *words])
        return result
    with tempfile.TemporaryDirectory() as folder:
        tree = dict(design)
        if "data" in tree:
            tree["data"] = {name: _cell(entry, folder) for name, entry in tree["data"].items()}
        result.text = run(["study", "-", *words], json.dumps(tree, default=_plain, ensure_ascii=False, indent=1))
    return result


def _cell(entry: Mapping[str, Any], folder: str) -> dict[str, Any]:
    if "input" not in entry:
        raise NetmirrorError("each entry of data needs an input")
    paths, implied = as_files(entry["input"], Path(tempfile.mkdtemp(dir=folder)))
    return {**implied, **entry, "input": paths}


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else list(value) if isinstance(value, range) else str(value)


def _examine(command: str, data: Any, out: PathLike | None, options: Mapping[str, object]) -> Result:
    result = Result(out)
    with tempfile.TemporaryDirectory() as folder:
        paths, implied = as_files(data, Path(folder))
        result.text = run([command, *paths, *flags({"out": result.folder, "no_report": not out, **implied, **options})])
    return result
