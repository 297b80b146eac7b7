"""Writes a call as its result records it."""

import datetime
import numbers
import os
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

MOST_ITEMS = 12
# Where these are left out the data decide, so False says something.
OPEN_SWITCHES = ("directed", "weighted", "no_report")


def call_text(command: str, first: Any, /, **keywords: Any) -> str:
    given = [
        f"{key}={_shown(value)}" for key, value in keywords.items()
        if value is not None and (value is not False or key in OPEN_SWITCHES)
    ]
    return f"netmirror.{command}({', '.join([_shown(first), *given])})"


def _shown(value: Any) -> str:
    """Small values are written out. Data are only described, and no address in memory shows."""
    if isinstance(value, os.PathLike):
        return repr(os.fsdecode(value))
    if isinstance(value, (str, numbers.Number, np.generic, range, datetime.date, datetime.timedelta, pd.Period)):
        return repr(value)
    if callable(value) or value is None:
        return str(getattr(value, "__name__", value and f"<{type(value).__name__}>"))
    if isinstance(value, Mapping) and len(value) <= MOST_ITEMS:
        return "{" + ", ".join(f"{_shown(key)}: {_shown(each)}" for key, each in value.items()) + "}"
    if isinstance(value, (list, tuple)) and len(value) <= MOST_ITEMS:
        return "[" + ", ".join(map(_shown, value)) + "]"
    size = getattr(value, "shape", [len(value)] if hasattr(value, "__len__") else [])
    return f"<{type(value).__name__}{' of ' if size else ''}{' x '.join(map(str, size))}>"
