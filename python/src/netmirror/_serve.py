"""Makes a script a plugin of a study file."""

import os
import sys
import threading
import time
from collections.abc import Callable
from typing import Any

from ._protocol import Series, answer


def serve(function: Callable[[Series], Any]) -> None:
    """Makes a function a localizer, test, dissimilarity or model of a study file, and returns when the study ends.

    A localizer returns the last index of each old regime, from 0. A test returns a p-value or a result of SciPy's.
    Either may return a dict with changepoints, events, pValue and statistic. A dissimilarity returns the matrix
    of distances between the snapshots. A model returns a dict with graphs and changepoints.

    From Python, study(design, methods={"mine": function}) needs no script.
    """
    if sys.stdin.isatty():
        sys.exit("this is a method of a study: name it as {name: external, command: [python3, FILE]} there")
    threading.Thread(target=_end_with, args=[os.getppid()], daemon=True).start()
    sys.stdout.flush()
    # Only messages use standard output. What the function prints, from C too, goes to the log.
    with open(os.dup(1), "w", encoding="ascii") as messages:
        os.dup2(2, 1)
        try:
            reply: str | None = '{"protocol": 1, "ids": true}'
            while reply is not None:
                sys.stdout.flush()
                sys.stderr.flush()
                print(f"\nnetmirror:{reply}", file=messages, flush=True)
                reply = answer(function, sys.stdin.buffer)
        finally:
            os.dup2(messages.fileno(), 1)


def _end_with(parent: int) -> None:
    """A netmirror that was killed outright cannot end a method that hangs."""
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)
