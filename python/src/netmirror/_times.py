"""Writes the user's times for the engine, and gives the engine's times back in the user's type."""

import datetime
import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

CALENDAR_BIN = re.compile(r"\d*\s*(d|w|days?|weeks?|months?|quarters?|years?)")
DIGITS = {6: "%Y%m", 8: "%Y%m%d", 12: "%Y%m%d%H%M", 14: "%Y%m%d%H%M%S"}
DAYS = ["%Y-%m-%d", "%Y/%m/%d", "%d %b %Y", "%d %B %Y", "%b %d, %Y", "%B %d, %Y", "%d-%b-%Y", "%d-%b-%y"]
ORDERS = {
    "dmy": [f"%d{mark}%m{mark}{year}" for mark in "/.-" for year in ("%Y", "%y")],
    "mdy": [f"%m{mark}%d{mark}{year}" for mark in "/.-" for year in ("%Y", "%y")],
    "ymd": [f"%y{mark}%m{mark}%d" for mark in "/.-"],
}
HOURS = ["", " %H:%M:%S", "T%H:%M:%S", " %H:%M", "T%H:%M", " %I:%M %p", " %H:%M:%S.%f", "T%H:%M:%S.%f"]
OTHERS = ["%Y-%m", "%b %Y", "%B %Y", "%b-%y", "%G-W%V", "%G-W%V-%u", "%H:%M:%S", "%H:%M"]


def is_temporal(values: Any) -> bool:
    return pd.api.types.infer_dtype(values, skipna=True) in ("datetime64", "datetime", "date", "period")


class Clock:
    """One column of times, or the keys of a dict."""

    def __init__(self, values: Any, width: object = None) -> None:
        distinct = pd.Series(values).dropna().drop_duplicates()
        if isinstance(distinct.dtype, pd.CategoricalDtype):
            distinct = distinct.astype(distinct.dtype.categories.dtype)
        self.values = distinct.reset_index(drop=True)
        self.temporal = len(distinct) > 0 and is_temporal(distinct)
        self._first = distinct.iloc[0] if len(distinct) else None
        self._zone = getattr(self._first, "tzinfo", None)
        # The engine's calendar is UTC's. Days, weeks and months go over as the wall clock shows them.
        self._wall = False
        if self.temporal and self._zone is not None:
            local = pd.DatetimeIndex(pd.to_datetime(self.values, utc=True)).tz_convert(self._zone).tz_localize(None)
            self._wall = bool(CALENDAR_BIN.fullmatch(str(width)) or (local == local.normalize()).all())

    def text(self, time: Any) -> Any:
        """Returns a date of any type in ISO 8601, and any other time as it is."""
        if isinstance(time, pd.Period):
            time = time.start_time
        elif isinstance(time, np.datetime64):
            time = pd.Timestamp(time)
        if isinstance(time, datetime.datetime):
            if self._wall and time.tzinfo is not None:
                time = time.astimezone(self._zone).replace(tzinfo=None)
            return time.isoformat()
        return time.isoformat() if isinstance(time, datetime.date) else time

    def column(self, values: Any) -> Any:
        """Returns a column as the engine is to read it."""
        if not self.temporal or (self._zone is None and pd.api.types.is_datetime64_dtype(values.dtype)):
            return values
        codes, distinct = pd.factorize(values)
        return np.array([*map(self.text, distinct), ""], dtype=object)[codes]

    def restore(self, times: Sequence[Any], form: str | None = None) -> Any:
        """Returns the engine's times as a column like this one, or None if they cannot have come from it."""
        if self._first is None:
            return None
        if not isinstance(times[0], str):
            return None if self.temporal else self._numbers(times)
        instants = pd.DatetimeIndex([pd.Timestamp(time).tz_localize(None) for time in times])
        if self.temporal:
            return self._dates(instants)
        texts = self.values.astype(str).str.strip()
        for pattern in _patterns(texts[0], form):
            parsed = _parsed(texts, pattern)
            if parsed is not None and _spans(parsed, instants):
                own = dict(zip(parsed, self.values))
                return self._like([own[at] if at in own else _written(at, pattern, self._first) for at in instants])
        if isinstance(self._first, str):
            return self._other_texts(texts, instants, times)
        return self._counts(instants) if pd.api.types.is_numeric_dtype(self.values) else None

    def _like(self, values: Sequence[Any]) -> Any:
        return pd.Series(values, dtype=object).astype(self.values.dtype)

    def _numbers(self, times: Sequence[Any]) -> Any:
        numbers = pd.to_numeric(self.values, errors="coerce")
        own = dict(zip(numbers, self.values))
        if numbers.isna().all():
            return None
        if isinstance(self._first, str):
            return self._like([own.get(time, str(time)) for time in times])
        if pd.api.types.is_integer_dtype(self.values) and any(time != int(time) or time < 0 for time in times):
            return pd.Series(times)
        return self._like([own.get(time, time) for time in times])

    def _dates(self, instants: Any) -> Any:
        if isinstance(self._first, pd.Period):
            return pd.Series(instants.to_period(self._first.freq))
        if not isinstance(self._first, datetime.datetime):
            return pd.Series(instants.date)
        if self._wall:
            instants = instants.tz_localize(self._zone, ambiguous=np.ones(len(instants), bool), nonexistent="shift_forward")
        elif self._zone is not None:
            instants = instants.tz_localize("UTC").tz_convert(self._zone)
        if self.values.dtype == object:
            return pd.Series(list(instants.to_pydatetime()), dtype=object)
        return pd.Series(instants).astype(self.values.dtype)

    def _other_texts(self, texts: Any, instants: Any, times: Sequence[str]) -> Any:
        """Finds each time among texts with zones or quarters. A bin's start that none of them writes stays in ISO 8601."""
        try:
            own = {pd.Timestamp(text).value: value for text, value in zip(texts, self.values)}
        except ValueError:
            return None
        return self._like([own.get(at.value, time) for at, time in zip(instants, times)])

    def _counts(self, instants: Any) -> Any:
        """Turns dates back into Unix time in the column's unit."""
        middle = float(self.values.median())
        for nanoseconds in (10**9, 10**6, 10**3, 1):
            counts = [at.value // nanoseconds for at in instants]
            if middle / 30 <= counts[-1] <= middle * 30:
                return self._like(counts)
        return None


def _patterns(sample: str, form: str | None) -> list[str]:
    if form and "%" in form:
        return [form]
    if sample.isdigit():
        return [DIGITS[len(sample)]] if len(sample) in DIGITS and form not in ("seconds", "millis") else []
    order = "".join(dict.fromkeys(letter for letter in (form or "").replace("mm", "").lower() if letter in "dmy"))
    days = DAYS + (ORDERS[order] if order in ORDERS else ORDERS["dmy"] + ORDERS["mdy"])
    return [day + hour for day in days for hour in HOURS if (":" in sample) == bool(hour)] + OTHERS


def _parsed(texts: Any, pattern: str) -> list[datetime.datetime] | None:
    # A week alone stands for its Monday, and a time of day falls on the first day of 1970.
    more, directive = ("-1", "-%u") if pattern == "%G-W%V" else (" 1970", " %Y") if pattern[:2] == "%H" else ("", "")
    try:
        parsed = [datetime.datetime.strptime(text + more, pattern + directive) for text in texts]
    except (ValueError, re.error):
        return None
    return [at.astimezone(datetime.timezone.utc).replace(tzinfo=None) if at.tzinfo else at for at in parsed]


def _spans(parsed: Sequence[datetime.datetime], instants: Any) -> bool:
    """A bin starts at most a year before its first row."""
    return bool(min(parsed) - datetime.timedelta(days=366) <= instants[0] and instants[-1] <= max(parsed))


def _written(instant: Any, pattern: str, sample: Any) -> Any:
    text = instant.strftime(pattern)
    return text if isinstance(sample, str) else int(text)
