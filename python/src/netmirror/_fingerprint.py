"""Tells whether a function is still the one whose results a study has saved."""

import dis
import functools
import hashlib
import importlib.util
import os
import pathlib
import secrets
import sys
import types
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from scipy import sparse

PLAIN = (type(None), bool, int, float, complex, str, bytes, range, slice, type(Ellipsis))
# Code with one of these names may depend on more than it shows.
OPAQUE = {
    "open", "eval", "exec", "globals", "input", "__import__", "import_module", "environ", "getenv", "modules", "load",
    "loadtxt", "genfromtxt", "fromfile", "load_npz", "loadmat",
}


class Doubt(Exception):
    """Something may have changed unseen."""


def fingerprint(function: Callable[..., Any]) -> str:
    """Hashes the code, defaults, closure and globals. In doubt it is random: a stale result is worse than a rerun."""
    digest = hashlib.sha256(sys.version.encode())
    try:
        for part in _parts(function, []):
            digest.update(len(part).to_bytes(8, "little") + part)
    except (Doubt, RecursionError, ValueError, ImportError):
        return "r" + secrets.token_hex(8)
    return "h" + digest.hexdigest()[:16]


def _parts(value: Any, seen: list[Any]) -> Iterator[bytes]:
    kind = type(value)
    yield kind.__name__.encode()
    if kind in PLAIN or isinstance(value, np.generic):
        yield repr(value).encode()
    elif kind is np.ndarray and not value.dtype.hasobject:
        yield from (f"{value.dtype}{value.shape}".encode(), value.tobytes())
    elif kind in (list, tuple, dict, set, frozenset):
        yield str(len(value)).encode()
        for item in value.items() if kind is dict else value if kind in (list, tuple) else sorted(value, key=repr):
            yield from _parts(item, seen)
    elif sparse.issparse(value):
        entries = value.tocoo()
        yield from _parts((value.shape, entries.row, entries.col, entries.data), seen)
    elif kind is functools.partial:
        yield from _parts((value.func, value.args, value.keywords), seen)
    elif isinstance(value, types.CodeType):
        yield from _parts((value.co_code, value.co_consts, value.co_names, value.co_varnames), seen)
        yield getattr(value, "co_exceptiontable", b"")
    elif isinstance(value, types.ModuleType):
        yield _library(value.__name__)
    elif kind is np.ufunc:
        yield _library("numpy") + value.__name__.encode()
    elif _is_exported(value):
        yield _library(value.__module__) + value.__name__.encode()
    elif isinstance(value, types.FunctionType) and value in seen:
        yield str(seen.index(value)).encode()
    elif isinstance(value, types.FunctionType):
        seen.append(value)
        yield from _function(value, seen)
    else:
        raise Doubt


def _function(function: types.FunctionType, seen: list[Any]) -> Iterator[bytes]:
    cells = [cell.cell_contents for cell in function.__closure__ or ()]
    yield from _parts((function.__code__, function.__defaults__, function.__kwdefaults__, cells, vars(function)), seen)
    for step in _instructions(function.__code__):
        if step.opcode in dis.hasname and (step.argval in OPAQUE or step.argval.lower().startswith("read")):
            raise Doubt
        if step.opname == "IMPORT_NAME":
            yield _library(step.argval)
        elif step.opname in ("LOAD_GLOBAL", "LOAD_NAME") and step.argval in function.__globals__:
            yield from _parts(function.__globals__[step.argval], seen)


def _instructions(code: types.CodeType) -> Iterator[dis.Instruction]:
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _instructions(constant)


def _is_exported(value: Any) -> bool:
    """Tells whether this is a function or class that an installed library offers under its name."""
    module, name = getattr(value, "__module__", None), getattr(value, "__name__", None)
    if not (isinstance(module, str) and isinstance(name, str)) or module == "__main__":
        return False
    return getattr(sys.modules.get(module), name, None) is value and _is_installed(module.partition(".")[0])


def _is_installed(package: str) -> bool:
    if package in sys.stdlib_module_names or package == __package__:
        return True
    found = importlib.util.find_spec(package) if package else None
    folders = pathlib.Path(found.origin or os.curdir).parts if found else ()
    return bool({"site-packages", "dist-packages"}.intersection(folders))


def _library(module: str) -> bytes:
    """A module of the user's own may have been edited, so only installed ones are known by their version."""
    package = module.partition(".")[0]
    if not _is_installed(package):
        raise Doubt
    if package in sys.stdlib_module_names:
        return module.encode()
    version = getattr(importlib.import_module(package), "__version__", None)
    if version is None:
        raise Doubt
    return f"{module} {version}".encode()
