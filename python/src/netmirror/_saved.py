"""A result folder's files, held in memory."""

import html
import io
import os
import shutil
import weakref
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd

from . import _scratch
from ._engine import run
from ._errors import NetmirrorError
from ._keywords import PathLike

S = TypeVar("S", bound="Saved")


class Saved:
    """A result that needs no folder: it outlives its own, and a later run into that folder does not change it."""

    _FILES: tuple[str, ...] = ()

    def __init__(self, out: object = None) -> None:
        self.text = ""
        self._out = None if out is None else Path(str(out)).expanduser().absolute()
        self._files = self._found(self._out) if self._out else {}
        self._other_files: dict[str, bytes] = {}
        self._copy: Path | None = None
        self._report: Path | None = None

    @classmethod
    def _read(cls: type[S], folder: Path, text: str, kept: bool) -> S:
        result = cls(folder)
        result.text, result._out = text, folder if kept else None
        for file in [] if kept else folder.rglob("*"):
            name = file.relative_to(folder).as_posix()
            if file.is_file() and name not in result._files:
                result._other_files[name] = file.read_bytes()
        return result

    def _found(self, folder: Path) -> dict[str, bytes]:
        return {name: (folder / name).read_bytes() for name in self._FILES if (folder / name).is_file()}

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_copy": None, "_report": None}

    def __repr__(self) -> str:
        return self.text.rstrip()

    @property
    def folder(self) -> Path:
        """A folder with this result's files: out while it holds them, or else one that lasts as long as this object."""
        if self._out is not None and self._found(self._out) == self._files:
            return self._out
        if self._copy is None or self._found(self._copy) != self._files:
            folder = self._written(_scratch.make())
            weakref.finalize(self, _scratch.remove, folder, os.getpid())
            self._copy = folder
        return self._copy

    def _written(self, folder: Path) -> Path:
        for name, content in {**self._files, **self._other_files}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
        return folder

    def report(self, file: PathLike | None = None, *, force: bool = False) -> Path:
        """Returns the file of the HTML report, which is drawn when first asked for.

        It is the given file, or the one in out, or else a temporary one that netmirror never removes.
        An existing file is replaced only with force.
        """
        if file is not None:
            path = Path(file).expanduser().absolute()
            if path.exists() and not force:
                raise NetmirrorError(f"{path} exists; force=True replaces it")
            path.write_bytes(self._drawn().read_bytes())
            return path
        drawn = self._drawn()
        if drawn.parent == self._out:
            return drawn
        if self._report is None or not self._report.exists():
            self._report = Path(shutil.copy(drawn, _scratch.make()))
        return self._report

    def _drawn(self) -> Path:
        folder = self.folder
        if not (folder / "report.html").exists():
            run(["report", folder], names={} if folder == self._out else {str(folder): "the result"})
        return folder / "report.html"

    def _repr_html_(self) -> str:
        page = html.escape(self._drawn().read_text(encoding="utf-8"))
        return f'<iframe sandbox="allow-scripts" srcdoc="{page}" style="width:100%;height:720px;border:0"></iframe>'

    def _table(self, name: str, texts: tuple[str, ...]) -> Any:
        if name not in self._files:
            raise NetmirrorError(f"this result has no table of {name.removesuffix('.csv')}")
        content = io.BytesIO(self._files[name])
        return pd.read_csv(content, dtype=dict.fromkeys(texts, str), keep_default_na=False, na_values=[""])
