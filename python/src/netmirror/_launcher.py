"""Finds the Java program that does all the work."""

import os
import re
import shutil
from pathlib import Path

from ._errors import NetmirrorError

BUNDLED = Path(__file__).parent / "engine"
LARGEST_SCRIPT = 1 << 20


def command(bundled_only: bool = False, terminal: bool = False) -> list[str]:
    """The launcher that NETMIRROR names; or else the bundled engine; or else the one on the PATH."""
    named = os.environ.get("NETMIRROR")
    if named and not bundled_only and not _is_this_package(shutil.which(named) or named):
        return [named]
    if (BUNDLED / "lib").is_dir():
        return _bundled(terminal)
    for folder in [] if bundled_only else os.get_exec_path():
        launcher = shutil.which("netmirror", path=folder)
        if launcher is not None and not _is_this_package(launcher):
            return [launcher]
    raise NetmirrorError(
        "this package was built without the engine, and no netmirror is on the PATH; install the wheel"
        " that packages/build makes, or set NETMIRROR to the launcher of the archive"
    )


def environment() -> dict[str, str]:
    """Without a locale, Java cannot open files whose names are not ASCII."""
    variables = dict(os.environ)
    if (variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C") in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def _bundled(terminal: bool) -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    if java is None:
        raise NetmirrorError("netmirror needs Java 17 or later, on the PATH or in JAVA_HOME")
    options = [f"@{BUNDLED / 'jvm.options'}"]
    given = (os.environ.get(name, "") for name in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"))
    if not re.search(r"\+Use\w*GC", " ".join(given)):
        # Throughput matters and pauses do not. A small young generation stays in the cache.
        options += ["-XX:+UseParallelGC", "-XX:MaxNewSize=128m"]
    if os.path.isdir("/sys/kernel/mm/transparent_hugepage"):
        options.append("-XX:+UseTransparentHugePages")
    if terminal:
        options.append("-Dnetmirror.terminal=true")
    options += os.environ.get("JAVA_OPTS", "").split()
    return [java, *options, "-cp", str(BUNDLED / "lib" / "*"), "org.netmirror.cli.Main"]


def _is_this_package(launcher: str) -> bool:
    """The console script that pip writes is called netmirror too."""
    try:
        with open(launcher, "rb") as file:
            return b"netmirror.__main__" in file.read(LARGEST_SCRIPT)
    except OSError:
        return False
