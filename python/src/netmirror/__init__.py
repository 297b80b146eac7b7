"""Finds when a time series of networks changed, and how. Indices count from 0.

detect finds every change, and analyze the one changepoint. monitor raises alarms as a series grows.
simulate draws a series whose changes are known, and study compares methods, yours among them.
"""

import importlib
from typing import TYPE_CHECKING

from ._errors import NetmirrorError, NetmirrorWarning

__version__ = "1.2.0"
__all__ = [
    "NetmirrorError", "NetmirrorWarning", "Result", "Series", "StudyResult",
    "analyze", "detect", "monitor", "serve", "simulate", "study",
]

if TYPE_CHECKING:
    from ._commands import analyze, detect, monitor, study
    from ._protocol import Series
    from ._results import Result, StudyResult
    from ._serve import serve
    from ._studies import simulate
else:
    # Loaded at first use: the command line needs no NumPy, and a served script no pandas.
    _HOMES = {
        "analyze": "_commands", "detect": "_commands", "monitor": "_commands", "Series": "_protocol",
        "Result": "_results", "StudyResult": "_results", "serve": "_serve",
        "simulate": "_studies", "study": "_commands",
    }

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module 'netmirror' has no attribute {name!r}")
        return getattr(importlib.import_module(f".{_HOMES[name]}", __name__), name)

    def __dir__():
        return sorted({*globals(), *__all__})
