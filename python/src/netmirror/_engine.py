"""Finds and runs the Java program that does all the work."""

import os
import shutil
import subprocess
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path

BUNDLED = Path(__file__).parent / "engine"
REPEATED = {"view", "method", "plugin_path"}


class NetmirrorError(Exception):
    """netmirror refused the input, or could not run."""


class NetmirrorWarning(UserWarning):
    """A reason to doubt a result."""


def command() -> list[str]:
    """The launcher that NETMIRROR names; or else the bundled engine; or else the one on the PATH."""
    if os.environ.get("NETMIRROR"):
        return [os.environ["NETMIRROR"]]
    if (BUNDLED / "lib").is_dir():
        home = os.environ.get("JAVA_HOME")
        java = shutil.which("java", path=str(Path(home, "bin")) if home else None)
        if java is None:
            raise NetmirrorError("netmirror needs Java 17 or later, on the PATH or in JAVA_HOME")
        options = [f"@{BUNDLED / 'jvm.options'}", *os.environ.get("JAVA_OPTS", "").split()]
        return [java, *options, "-cp", str(BUNDLED / "lib" / "*"), "org.netmirror.cli.Main"]
    launcher = shutil.which("netmirror")
    if launcher is None:
        raise NetmirrorError(
            "this package was built without the engine, and no netmirror is on the PATH; install the wheel"
            " that packages/build makes, or set NETMIRROR to the launcher of the archive"
        )
    return [launcher]


def spec(value: object) -> str:
    """Writes {"name": "ase", "dimension": 2} as ase:dimension=2."""
    if isinstance(value, Mapping):
        pairs = [
            f"{key}=({spec(each)})" if isinstance(each, (Mapping, str)) and "," in spec(each) else f"{key}={spec(each)}"
            for key, each in value.items() if key != "name"
        ]
        return str(value["name"]) + (":" + ",".join(pairs) if pairs else "")
    if isinstance(value, (list, tuple)):
        return "[" + ",".join(map(spec, value)) + "]"
    return str(value).lower() if isinstance(value, bool) else str(value)


def flags(options: Mapping[str, object]) -> list[str]:
    words = []
    for key, value in options.items():
        flag = "--" + key.rstrip("_").replace("_", "-")
        if value is None or value is False:
            words += ["--undirected"] if key == "directed" and value is False else []
        elif value is True:
            words.append(flag)
        elif isinstance(value, (str, Mapping)) or not hasattr(value, "__iter__"):
            words.append(f"{flag}={spec(value)}")
        else:
            items = [spec(each) for each in value]
            words += [f"{flag}={each}" for each in (items if key in REPEATED else [",".join(items)])]
    return words


def run(arguments: Sequence[object], text: str = "") -> str:
    """Returns the standard output, and turns errors and warnings into Python's."""
    environment = dict(os.environ)
    if (environment.get("LC_ALL") or environment.get("LC_CTYPE") or environment.get("LANG", "C")) in ("C", "POSIX"):
        environment["LC_ALL"] = "C.UTF-8"
    try:
        done = subprocess.run(
            [*command(), *map(str, arguments)], input=text, capture_output=True, encoding="utf-8", errors="replace",
            env=environment, check=False,
        )
    except OSError as error:
        raise NetmirrorError(f"cannot start the engine: {error}") from error
    lines = done.stderr.splitlines()
    for line in lines:
        if line.startswith("warning: "):
            warnings.warn(line.removeprefix("warning: "), NetmirrorWarning, stacklevel=4)
    if done.returncode:
        errors = [line.removeprefix("error: ") for line in lines if line.startswith("error: ")]
        raise NetmirrorError("\n".join(errors or ["the engine, which needs Java 17 or later, failed:", *lines[-5:]]))
    return done.stdout
