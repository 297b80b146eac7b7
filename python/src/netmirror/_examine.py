"""The way of every command that examines one series."""

from pathlib import Path
from typing import Any

from ._engine import reply_to
from ._functions import Functions
from ._inputs import prepare
from ._keywords import PathLike, flags
from ._provenance import call_text
from ._results import Result
from ._scratch import scratch


def examine(command: str, data: Any, out: PathLike | None, **keywords: Any) -> Result:
    functions = Functions()
    kept = None if out is None else Path(out).expanduser().absolute()
    with scratch() as folder:
        given = prepare(data, keywords, folder)
        own = folder / "result"
        options = {"out": kept or own, "no_report": out is None, **functions.replaced(given.options)}
        names = given.names | {str(own): "the result"}
        reply = reply_to(
            [command, *given.paths, *flags(options)], functions.answer,
            names=names, provenance=call_text(command, data, out=out, **keywords),
            # Another call may replace what is in out as soon as this one has ended.
            copy=str(own) if kept else "",
        )
        result = Result._read(own, reply.get("output", ""), kept)
    result._times = given.restore(result["times"]) if result["times"] else None
    result._ids = given.ids(reply.get("columns", ""))
    return result
