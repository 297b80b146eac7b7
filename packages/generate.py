#!/usr/bin/env python3
"""packages/generate.py [--check]: writes the functions and help pages of Python and R from the table of options.

With --check it writes nothing, and fails if a file is out of date.
"""

import json
import re
import subprocess
import sys
import textwrap
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from functions import FUNCTIONS, NOTES, Function

ROOT = Path(__file__).resolve().parent.parent
MARK = "Written by packages/generate.py from the table of options. Do not edit."
Option = dict[str, Any]

# For each type of option: Python's annotation, and what Python and R add to its help.
TYPES = {
    "SWITCH": ("bool", "", r"\code{TRUE} or \code{FALSE}."),
    "TEXT": ("str", "", ""),
    "TEXTS": ("str | Sequence[str]", "", ""),
    "NAMES": ("str | float | Sequence[str | float]", "", ""),
    "CHOICE": ("Literal[{choices}]", "", "One of {choices}."),
    "CHOICES": ("str | Sequence[str]", "Each is one of {choices}.", "Each is one of {choices}."),
    "INTEGER": ("int", "", ""),
    "LONG": ("int", "", ""),
    "NUMBER": ("float", "", ""),
    "INTEGER_OR_CHOICE": ("int | Literal[{choices}]", "", "A number, or one of {choices}."),
    "PATH": ("PathLike", "", ""),
    "PATHS": ("PathLike | Sequence[PathLike]", "", ""),
    "TABLE": ("PathLike | pd.DataFrame", "A path, or a data frame; a named index is the id.", "A path or a data frame."),
    "TIME": ("Time", "", ""),
    "TIME_LIST": ("str | Iterable[Time]", "", ""),
    "WIDTH": ("str | float | timedelta", "A timedelta will do too.", ""),
    "ROLES": (
        "str | Sequence[str] | Mapping[str, Any]", "The pairs may be a dict.",
        r'The pairs may be a named vector or list, as in \code{c(source = "a", target = "b", time = "t")}.',
    ),
    "CONDITIONS": (
        "str | Sequence[str] | Mapping[str, Any]", 'Write {"kind": ["mail", "chat"]}.',
        r'Write \code{list(kind = c("mail", "call"), office = "Oslo")}.',
    ),
    "PLUGIN": ("Plugin", "A plugin's name, or a dict with its name and parameters.", "A plugin."),
    "STAGE": ("Stage", "A plugin's name, a dict with its name and parameters, or a function.", "A plugin or a function."),
    "STAGES": (
        "Stage | Sequence[Stage]", "A plugin's name, a dict with its name and parameters, a function, or a list of those.",
        "A plugin, a function, or a vector or list of those.",
    ),
}

# Python's annotations where the package takes more than the flag. None leaves these switches to the data.
ANNOTATIONS = {
    "design": "PathLike | Mapping[str, Any]",
    "methods": "Mapping[str, Stage] | None = None",
    **dict.fromkeys(("time", "source", "target", "weight"), "Hashable | None = None"),
    **dict.fromkeys(("directed", "weighted", "no_report"), "bool | None = None"),
    "data": "Mapping[str, Mapping[str, Any]] | str | Sequence[str] | None = None",
}

# R refuses an argument of the signature twice, and released programs repeat these. So they stay among the dots.
AMONG_DOTS = {"view", "plugin_path", "missing", "object", "times", "method", "data"}

PYTHON_HEAD = f'''"""The functions that run commands. {MARK}"""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from datetime import timedelta
from typing import Any, Literal

import pandas as pd

from ._examine import examine
from ._keywords import PathLike, Plugin, Stage, Time, checked
from ._results import Result, StudyResult
from ._studies import run_study
'''


def wrapped(text: str, width: int, first: str, rest: str) -> str:
    return textwrap.fill(text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def listed(start: str, items: Iterable[str], width: int, indent: str = "  ") -> str:
    """Lays out a call, breaking lines only between its arguments."""
    whole = ", ".join(item.replace(" ", "\0") for item in items)
    return wrapped(f"{start}{whole}", width, "", indent).replace("\0", " ")


def quoted(words: Iterable[str]) -> list[str]:
    return [json.dumps(word) for word in words]


def keywords(command: dict[str, Any], table: dict[str, Any]) -> list[Option]:
    """Returns the options but out, with those first that no other function has."""
    shared = [option for name in FUNCTIONS for option in table["commands"][name]["options"]]
    return sorted((option for option in command["options"] if option["r"] != "out"), key=lambda each: shared.count(each) > 2)


def described(option: Option, language: int) -> str:
    """The language is 0 for Python and 1 for R."""
    text = re.sub(r"([%{}\\])", r"\\\1", option["help"]) if language else option["help"]
    form = TYPES[option["type"]][1 + language].replace("{choices}", ", ".join(quoted(option["choices"])))
    usual = option["default"] if re.fullmatch(r"[\d.]*", option["default"]) else json.dumps(option["default"])
    parts = [text, form, NOTES.get(option["r"], ("", ""))[language], usual and f"Default: {usual}."]
    return re.sub(r"^[A-Z](?=[a-z ])", lambda first: first[0].lower(), " ".join(filter(None, parts)))


def python_function(name: str, function: Function, table: dict[str, Any]) -> str:
    command, words = table["commands"][name], function.python
    options = keywords(command, table)
    first, result = words.first[0], "Result" if function.runner == "examine" else "StudyResult"
    lines = [f"{first}: {'Any' if first == 'data' else ANNOTATIONS[first]}", "out: PathLike | None = None", "*"]
    lines += [f"{key}: {ANNOTATIONS[key]}" for keys in words.own for key in keys.split(", ")]
    for option in options:
        kind = TYPES[option["type"]][0].replace("{choices}", ", ".join(quoted(option["choices"])))
        usual = "bool = False" if kind == "bool" else f"{kind} | None = None"
        lines.append(f"{option['python']}: {ANNOTATIONS.get(option['python'], usual)}")
    out = next(described(option, 0) for option in command["options"] if option["r"] == "out")
    helps = [words.first, ("out", out), *words.own.items(), *((each["python"], described(each, 0)) for each in options)]
    return "\n".join([
        f"\n\n@checked\ndef {name}(", *(f"    {line}," for line in lines), f") -> {result}:",
        wrapped(command["summary"], 120, '    """', "    "), textwrap.indent(words.text, "    "),
        *(wrapped(f"{key}: {text}", 120, "    ", "        ") for key, text in helps),
        '    """', f'    return {function.runner}("{name}", **locals())\n',
    ])


def among_dots(option: Option) -> bool:
    return option["r"] in AMONG_DOTS and option["count"] != "ONE"


def r_arguments(function: Function, options: list[Option]) -> list[str]:
    """The options follow the dots, so that a shortened name can mean only one of the first two."""
    names = [key for keys in function.r.own for key in keys.split(", ")]
    names += [option["r"] for option in options if not among_dots(option)]
    return [function.r.first[0], "out = NULL", "...", *(f"{key} = NULL" for key in names)]


def r_function(name: str, function: Function, table: dict[str, Any]) -> str:
    options, first = keywords(table["commands"][name], table), function.r.first[0]
    dots = ", ".join(quoted(option["r"] for option in options if among_dots(option)))
    return (
        f"\n{listed(f'{name} <- function(', r_arguments(function, options), 130, '    ')}) {{\n"
        f'  options <- given("{name}", {name}, environment(), c({dots}))\n'
        f'  {function.runner}("{name}", {first}, out, options, substitute({first}))\n}}\n'
    )


def r_page(name: str, function: Function, table: dict[str, Any]) -> str:
    command, words = table["commands"][name], function.r
    options = keywords(command, table)
    out = next(described(option, 0) for option in command["options"] if option["r"] == "out")
    dots = "\n".join([
        r"the arguments below with dots for underscores, as in \code{no.report}; and these, which may be repeated:",
        r"    \describe{",
        *(wrapped(rf"\item{{\code{{{each['r']}}}}}{{{described(each, 1)}}}", 120, " " * 6, " " * 8)
          for each in options if among_dots(each)),
        "    }",
    ])
    items = [*words.own.items(), *((each["r"], described(each, 1)) for each in options if not among_dots(each))]

    def item(key: str, text: str) -> str:
        return wrapped(rf"\item{{{key}}}{{{text}}}", 120, "  ", "    ")

    return "\n".join([
        f"% {MARK}", rf"\name{{{name}}}", rf"\alias{{{name}}}", rf"\title{{{function.title}}}", r"\description{",
        wrapped(command["summary"] + r" An argument that is \code{NULL} takes its default.", 120, "", ""), "}",
        r"\usage{", listed(f"{name}(", r_arguments(function, options), 80) + ")", "}", r"\arguments{",
        item(*words.first), item("out", out), rf"  \item{{...}}{{{dots}}}", *(item(*each) for each in items),
        "}" + words.text,
    ])


def files(table: dict[str, Any]) -> dict[str, str]:
    options = [option for name in FUNCTIONS for option in table["commands"][name]["options"]]

    def names(language: str, key: str, *values: str) -> list[str]:
        return quoted(dict.fromkeys(option[language] for option in options if option[key] in values))

    python_sets = {
        "REPEATED": names("python", "count", "REPEATED"), "TIMES": names("python", "type", "TIME"),
        "FUNCTIONAL": names("python", "type", "STAGE", "STAGES"),
    }
    r_sets = {
        "repeated_flags": names("r", "count", "REPEATED"), "list_flags": names("r", "count", "LIST"),
        "path_flags": names("r", "type", "PATH", "PATHS", "TABLE"), "function_flags": names("r", "type", "STAGE", "STAGES"),
        "column_roles": quoted([*table["roles"], "_"]),
    }
    exports = "export(" + ", ".join(sorted([*FUNCTIONS, "regime_graphs", "report", "serve", "simulate"])) + ")"
    return {
        "python/src/netmirror/_commands.py":
            PYTHON_HEAD + "".join(python_function(name, function, table) for name, function in FUNCTIONS.items()),
        "python/src/netmirror/_options.py":
            f'"""The keywords of each kind. {MARK}"""\n\n'
            + "".join(f"{name} = {{\n" + wrapped(", ".join(items) + ",", 120, "    ", "    ") + "\n}\n"
                      for name, items in python_sets.items()),
        "r/R/commands.R":
            f"# The functions that run commands. {MARK}\n\n"
            + "".join(listed(f"{name} <- c(", items, 130) + ")\n" for name, items in r_sets.items())
            + "".join(r_function(name, function, table) for name, function in FUNCTIONS.items()),
        "r/NAMESPACE": re.sub(r"(?m)^export\(.*", exports, (ROOT / "r/NAMESPACE").read_text()),
        **{f"r/man/{name}.Rd": r_page(name, function, table) for name, function in FUNCTIONS.items()},
    }


def main() -> None:
    if sys.argv[1:] not in ([], ["--check"]):
        sys.exit(__doc__)
    table = json.loads(subprocess.check_output([ROOT / "netmirror", "options"]))
    stale = {
        ROOT / name: text for name, text in files(table).items()
        if not (ROOT / name).exists() or (ROOT / name).read_text(encoding="utf-8") != text
    }
    if stale and sys.argv[1:]:
        sys.exit("Out of date; run packages/generate.py:\n" + "\n".join(map(str, stale)))
    for path, text in stale.items():
        path.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
