"""The package's errors and warnings."""

import inspect
import os
import warnings


class NetmirrorError(Exception):
    """netmirror refused the input, or could not run."""


class KeywordError(NetmirrorError, TypeError):
    """A function was given a keyword that it lacks."""


class NetmirrorWarning(UserWarning):
    """A reason to doubt a result."""


def warn(text: str) -> None:
    """Warns at the line that called the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        level, frame = level + 1, frame.f_back
    warnings.warn(text, NetmirrorWarning, stacklevel=level)
