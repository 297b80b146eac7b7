"""Checks keyword arguments, and writes them as the engine's flags."""

import difflib
import functools
import inspect
import os
from collections.abc import Callable, Iterable, Mapping
from datetime import date
from typing import Any, ParamSpec, TypeVar, Union

import numpy as np
import pandas as pd

from ._errors import KeywordError, NetmirrorError
from ._options import REPEATED

P = ParamSpec("P")
R = TypeVar("R")
PathLike = str | os.PathLike[str]
Plugin = str | Mapping[str, Any]
Stage = Plugin | Callable[..., Any]
Time = Union[str, float, date, np.datetime64, pd.Period]


def checked(function: Callable[P, R]) -> Callable[P, R]:
    """Answers an unknown keyword with the nearest one. Takes a flag's own spelling too, as in **{"from": 3}."""
    known = {name.rstrip("_"): name for name in inspect.signature(function).parameters}

    @functools.wraps(function)
    def call(*arguments: Any, **keywords: Any) -> Any:
        spelled = {}
        for key, value in keywords.items():
            name = known.get(key.rstrip("_").replace("-", "_"))
            if name is None:
                near = difflib.get_close_matches(key, known.values(), 1)
                hint = f"did you mean {near[0]}?" if near else f"it takes {', '.join(known.values())}"
                raise KeywordError(f"{function.__name__}() has no keyword {key}; {hint}")
            if name in spelled:
                raise KeywordError(f"{function.__name__}() got {name} twice")
            spelled[name] = value
        return function(*arguments, **spelled)

    return call


def several(value: Any) -> list[Any]:
    """Returns the items of a list, or else the one value."""
    return list(value) if isinstance(value, Iterable) and not isinstance(value, (str, Mapping)) else [value]


def spec(value: object) -> str:
    """Writes {"name": "ase", "dimension": 2} as ase:dimension=2."""
    if isinstance(value, Mapping):
        if "name" not in value:
            raise NetmirrorError(f"a plugin needs a name, as in {{'name': 'ase', 'dimension': 2}}, but {value} has none")
        pairs = [
            f"{key}=({spec(each)})" if isinstance(each, (Mapping, str)) and "," in spec(each) else f"{key}={spec(each)}"
            for key, each in value.items() if key != "name"
        ]
        return str(value["name"]) + (":" + ",".join(pairs) if pairs else "")
    if isinstance(value, (list, tuple, range)):
        return "[" + ",".join(map(spec, value)) + "]"
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, np.ndarray):
        return spec(value.tolist())
    return str(value).lower() if isinstance(value, bool) else str(value)


def flags(options: Mapping[str, Any]) -> list[str]:
    words = []
    for key, value in options.items():
        flag = "--" + key.rstrip("_").replace("_", "-")
        if isinstance(value, np.bool_):
            value = bool(value)
        if value is None or value is False:
            words += ["--undirected"] if key == "directed" and value is False else []
        elif value is True:
            words.append(flag)
        else:
            items = [spec(each) for each in several(value)]
            words += [f"{flag}={each}" for each in (items if key in REPEATED else [",".join(items)])]
    return words
