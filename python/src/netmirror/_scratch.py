"""Temporary folders that only the process that made them removes."""

import contextlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path


def make() -> Path:
    return Path(tempfile.mkdtemp(prefix="netmirror")).resolve()


def remove(folder: Path, owner: int) -> None:
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)


@contextlib.contextmanager
def scratch() -> Iterator[Path]:
    folder, owner = make(), os.getpid()
    try:
        yield folder
    finally:
        remove(folder, owner)
