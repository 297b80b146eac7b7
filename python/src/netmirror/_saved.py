"""A result folder's files, held in memory."""

import contextlib
import html
import io
import os
import shutil
import weakref
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd

from . import _scratch
from ._engine import run
from ._errors import NetmirrorError
from ._keywords import PathLike

S = TypeVar("S", bound="Saved")
REPORT = "report.html"


class MissingFileError(NetmirrorError, FileNotFoundError):
    """A result lacks the file that was asked for."""


class TemporaryFolder:
    """The folder of a result that has no other. A report that was handed out stays when the rest is removed."""

    def __init__(self) -> None:
        self.path = _scratch.make()
        self.owner = os.getpid()
        self.keeps_report = False

    def remove(self) -> None:
        if not (self.keeps_report and (self.path / REPORT).exists()):
            _scratch.remove(self.path, self.owner)
        elif os.getpid() == self.owner:
            for entry in set(self.path.iterdir()) - {self.path / REPORT}:
                with contextlib.suppress(OSError):
                    shutil.rmtree(entry) if entry.is_dir() else entry.unlink()


class Saved:
    """A result that needs no folder: it outlives its own, and a later run into that folder does not change it."""

    _FILES: tuple[str, ...] = ()
    _TABLES: dict[str, bytes] = {}

    def __init__(self, out: object = None) -> None:
        self.text = ""
        self._out = None if out is None else Path(str(out)).expanduser().absolute()
        self._files = self._found(self._out) if self._out else {}
        self._other_files: dict[str, bytes] = {}
        self._copy: TemporaryFolder | None = None

    @classmethod
    def _read(cls: type[S], folder: Path, text: str, kept: Path | None) -> S:
        """Takes the files from a folder. If the user keeps them, that is in a folder which may be another."""
        result = cls(folder)
        result.text, result._out = text, kept
        for file in [] if kept else folder.rglob("*"):
            name = file.relative_to(folder).as_posix()
            if file.is_file() and name not in result._files:
                result._other_files[name] = file.read_bytes()
        return result

    def _found(self, folder: Path) -> dict[str, bytes]:
        files = {name: (folder / name).read_bytes() for name in self._FILES if (folder / name).is_file()}
        for name, header in self._TABLES.items():
            # Where a file of the user's has a table's name, the table has a prefix.
            for path in filter(Path.is_file, (folder / name, folder / f"netmirror-{name}")):
                with path.open("rb") as file:
                    if file.read(len(header)) == header:
                        files[name] = header + file.read()
        return files

    @cached_property
    def _files(self) -> dict[str, bytes]:
        """Reads the files of a result that was given only their folder."""
        files = self._found(self._out) if self._out else {}
        if not files:
            raise MissingFileError(
                f"this result's files were in {self._out}, and are gone; if they have moved, set its folder to the new place"
            )
        return files

    def _is_in(self, folder: Path) -> bool:
        """Drawing a study's report adds tables to its folder, so further files make no difference."""
        found = self._found(folder)
        return self._files.items() <= found.items() if self._files else not found

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_copy": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "folder" not in state:
            vars(self).update(state)
            return
        # A pickle of release 1.1 holds the text and the path of the folder, but no files.
        vars(self).update({key: value for key, value in state.items() if key != "folder"}, _other_files={}, _copy=None)
        self.folder = state["folder"]

    def __repr__(self) -> str:
        return self.text.rstrip()

    @property
    def folder(self) -> Path:
        """A folder with this result's files: out while it holds them, or else one that lasts as long as this object.

        Set it to read the result from another folder, as after moving its own.
        """
        if self._out is not None and ("_files" not in vars(self) or self._is_in(self._out)):
            return self._out
        if self._copy is None or not self._is_in(self._copy.path):
            copy = TemporaryFolder()
            weakref.finalize(self, copy.remove)
            self._write(copy.path)
            self._copy = copy
        return self._copy.path

    @folder.setter
    def folder(self, folder: PathLike) -> None:
        self._out = Path(folder).expanduser().absolute()
        if "_files" not in vars(self) or not self._is_in(self._out):
            self._forget()
            if files := self._found(self._out):
                self._files = files

    def _forget(self) -> None:
        """Drops all that was read from the files."""
        vars(self).pop("_files", None)
        self._other_files, self._copy = {}, None

    def _write(self, folder: Path) -> None:
        for name, content in {**self._files, **self._other_files}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)

    def report(self, file: PathLike | None = None, *, force: bool = False) -> Path:
        """Returns the file of the HTML report, which is drawn when first asked for.

        It is the given file, or else report.html in folder, where it stays even when a temporary folder is cleared.
        An existing file is replaced only with force.
        """
        if file is not None:
            path = Path(file).expanduser().absolute()
            if path.exists() and not force:
                raise NetmirrorError(f"{path} exists; force=True replaces it")
            path.write_bytes(self._drawn().read_bytes())
            return path
        if self._copy is not None and self._copy.owner != os.getpid():
            # The parent of a forked process would remove the report with its folder.
            self._copy = None
        drawn = self._drawn()
        if self._copy is not None and drawn.parent == self._copy.path:
            self._copy.keeps_report = True
        return drawn

    def _drawn(self) -> Path:
        folder = self.folder
        if not (folder / REPORT).exists():
            run(["report", folder], names={} if folder == self._out else {str(folder): "the result"})
        return folder / REPORT

    def _repr_html_(self) -> str:
        page = html.escape(self._drawn().read_text(encoding="utf-8"))
        return f'<iframe sandbox="allow-scripts" srcdoc="{page}" style="width:100%;height:720px;border:0"></iframe>'

    def _table(self, name: str, texts: tuple[str, ...]) -> Any:
        if name not in self._files:
            raise MissingFileError(f"this result has no table of {name.removesuffix('.csv')}")
        content = io.BytesIO(self._files[name])
        frame = pd.read_csv(content, dtype=dict.fromkeys(texts, str), keep_default_na=False, na_values=[""])
        for column in frame.columns.intersection(texts):
            # The engine puts an apostrophe before what a spreadsheet would run as a formula.
            frame[column] = frame[column].str.replace(r"^'(?='*\s*[-+=@\t\r])", "", regex=True)
        return frame
