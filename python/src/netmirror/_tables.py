"""The columns of a table: their roles, the conditions on them, and a data frame's as a file."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ._errors import NetmirrorError
from ._keywords import several
from ._times import Clock, is_temporal

ROLES = ("time", "source", "target", "weight")
CLOCKS = ("time", "start", "end")
TIME_NAMES = (
    "time", "timestamp", "datetime", "date", "t", "start", "onset", "day", "week", "month", "quarter", "year", "period",
    "wave", "snapshot", "step",
)

Pairs = list[tuple[str, Any]]


def take_roles(options: dict[str, Any]) -> Pairs:
    """Removes the roles that are given by a column's name from the options. Roles given in order stay."""
    pairs = [(role, name) for role in ROLES if (name := options.pop(role, None)) is not None]
    columns = options.get("columns")
    if columns is None:
        return pairs
    if isinstance(columns, Mapping):
        given = [(str(role), name) for role, names in columns.items() for name in several(names)]
    else:
        words = [word.partition("=") for word in ",".join(map(str, several(columns))).split(",")]
        if not all(equals for _, equals, _ in words):
            if pairs:
                raise NetmirrorError(f"columns gives every role in order, so {pairs[0][0]}= cannot be given too")
            options["columns"] = ",".join(map("".join, words))
            return []
        given = [(role.strip(), name.strip()) for role, _, name in words]
    del options["columns"]
    pairs += given
    roles = [role for role, _ in pairs if role != "_"]
    for role in roles:
        if roles.count(role) > 1:
            raise NetmirrorError(f"two columns are given as {role}")
    return pairs


def conditions(where: Any) -> list[str]:
    """Writes {"kind": ["a", "b"]} as kind=a,b."""
    if not isinstance(where, Mapping):
        return [str(each) for each in several(where)]
    return [f"{column}=" + ",".join(map(_quoted, several(values))) for column, values in where.items()]


def _quoted(value: object) -> str:
    text = str(value)
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text


def with_index(frame: Any, pairs: Pairs, options: Mapping[str, Any]) -> Any:
    """Makes columns of an index that is data: one with a name, or the time."""
    if any(frame.index.names):
        return frame.reset_index(allow_duplicates=True)
    return frame.rename_axis("time").reset_index(allow_duplicates=True) if _index_is_time(frame, pairs, options) else frame


def write_frame(frame: Any, pairs: Pairs, options: Mapping[str, Any], path: Path) -> tuple[Pairs, list[Clock], int]:
    """Returns the roles by the file's headers, the columns that may be the time, likeliest first, and row 0's line."""
    headers = [str(name) for name in frame.columns]
    places = [(role, _place(role, name, headers)) for role, name in pairs]
    numbered = list(frame.columns) == list(range(len(headers)))
    for _, k in places:
        headers[k] = headers[k].replace(",", ";").strip()
    if numbered and pairs and not options.get("signals"):
        headers = [f"column {header}" for header in headers]
    in_order = [(role.strip(), k) for k, role in enumerate(options.get("columns", "").split(",")[:len(headers)])]
    timed = [k for clock in CLOCKS for role, k in places + in_order if role == clock]
    if not timed:
        free = [k for k in range(len(headers)) if k not in {k for _, k in places}]
        named = [k for name in TIME_NAMES for k in free if headers[k].strip().lower() == name]
        dated = [k for k in free if is_temporal(frame.iloc[:, k])]
        timed = list(dict.fromkeys(named + dated)) or [k for k in free if _is_dated_text(frame.iloc[:, k])]
    clocks = {k: Clock(frame.iloc[:, k], options.get("bin")) for k in timed}
    written = pd.DataFrame({
        k: pd.Series(clocks[k].column(frame.iloc[:, k]) if k in clocks else frame.iloc[:, k]).array
        for k in range(len(headers))
    })
    # The numbers that pandas gives columns without names would be read as a first row.
    headless = numbered and not pairs
    written.to_csv(path, index=False, header=False if headless else headers)
    return [(role, headers[k]) for role, k in places], list(clocks.values()), 1 if headless else 2


def _index_is_time(frame: Any, pairs: Pairs, options: Mapping[str, Any]) -> bool:
    """An index without a name is the time if no column can be. Readings are then numbered as their rows are."""
    if frame.empty or frame.index.nlevels > 1 or "columns" in options or any(role in CLOCKS for role, _ in pairs):
        return False
    if not options.get("signals"):
        return frame.shape[1] == 2 and is_temporal(frame.index)
    for name, column in frame.items():
        if str(name).strip().lower() in ("time", "date") or is_temporal(column) or _is_dated_text(column):
            return False
    first = frame.iloc[:, 0]
    return is_temporal(frame.index) or (
        isinstance(frame.index, pd.RangeIndex) and "axes" not in options
        and not (first.is_monotonic_increasing or first.is_monotonic_decreasing)
    )


def _place(role: str, name: object, headers: list[str]) -> int:
    for found in (
        [k for k, header in enumerate(headers) if header == str(name)],
        [k for k, header in enumerate(headers) if header.strip().lower() == str(name).lower()],
    ):
        if found:
            return found[0]
    raise NetmirrorError(f"{role}={name!r}, but data has no such column, only {', '.join(headers)}")


def _is_dated_text(column: Any) -> bool:
    return len(column) > 0 and bool(column.iloc[:20].astype(str).str.match(r"\d+[-/.]\w+[-/.]\d+|\d{4}-").all())
