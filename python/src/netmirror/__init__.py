"""Finds when a time series of networks changed, and how. Indices count from 0."""

from ._commands import analyze, detect, simulate, study
from ._engine import NetmirrorError, NetmirrorWarning
from ._results import Result, StudyResult
from ._serve import Series, serve

__all__ = [
    "NetmirrorError", "NetmirrorWarning", "Result", "Series", "StudyResult",
    "analyze", "detect", "serve", "simulate", "study",
]
