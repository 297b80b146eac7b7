"""The build backend (PEP 517 and 660) of the Python package, which puts the engine in the wheel.

It needs only the standard library, so pip fetches nothing to build. It holds the package's metadata too, because
two pyproject.toml files share that. Run as a script, it writes the wheel to the folder that it is given.
"""

import base64
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
SOURCES = Path(__file__).resolve().parent / "src"
METADATA = """\
Metadata-Version: 2.1
Name: netmirror
Version: {version}
Summary: Finds when a time series of networks changed, and how
License: GPL-3.0-only
Requires-Python: >=3.10
Requires-Dist: numpy
Requires-Dist: scipy>=1.8
Requires-Dist: pandas
Provides-Extra: plot
Requires-Dist: matplotlib; extra == "plot"
"""
WHEEL = "Wheel-Version: 1.0\nGenerator: netmirror_build\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
COMMAND = "[console_scripts]\nnetmirror = netmirror.__main__:main\n"

Files = dict[str, bytes]


class UnsupportedOperation(Exception):
    """By this name a frontend knows to build the wheel directly."""


def version() -> str:
    """That of pom.xml, in Python's spelling."""
    pom = ROOT / "pom.xml"
    found = ElementTree.parse(pom).findtext("{*}version") if pom.is_file() else None
    if not found:
        sys.exit(f"netmirror: building needs the whole checkout, but {pom} is missing or has no version")
    return found.replace("-SNAPSHOT", ".dev0")


def stem() -> str:
    return f"netmirror-{version()}"


def bundles_engine() -> bool:
    return not os.environ.get("NETMIRROR_NO_ENGINE")


def metadata(with_engine: bool) -> Files:
    files = {
        "METADATA": METADATA.format(version=version()).encode(),
        "WHEEL": WHEEL.encode(),
        "LICENSE": (ROOT / "LICENSE").read_bytes(),
    }
    # A package without the engine looks for a netmirror on the PATH, which must not be its own command.
    if with_engine:
        files["entry_points.txt"] = COMMAND.encode()
    return {f"{stem()}.dist-info/{name}": content for name, content in files.items()}


def read(folder: Path, prefix: str) -> Files:
    paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()}
    return {f"{prefix}/{name}": paths[name].read_bytes() for name in sorted(paths) if "__pycache__" not in name}


def engine() -> Files:
    bash = shutil.which("bash")
    if bash is None:
        sys.exit("netmirror: to build the engine, install bash (on Windows, run pip in Git Bash), JDK 17 or later and Maven")
    with tempfile.TemporaryDirectory() as folder:
        if subprocess.run([bash, (ROOT / "packages" / "engine").as_posix(), Path(folder).as_posix()]).returncode:
            sys.exit("netmirror: the engine was not built; docs/install.md has the other ways to install")
        return read(Path(folder), "netmirror/engine")


def write_wheel(folder: str, files: Files) -> str:
    """Every entry has ZipInfo's default date, so the same files give the same bytes."""
    record = f"{stem()}.dist-info/RECORD"
    lines = []
    for path, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        lines.append(f"{path},sha256={digest},{len(content)}\n")
    name = f"{stem()}-py3-none-any.whl"
    with zipfile.ZipFile(Path(folder, name), "w") as wheel:
        for path, content in {**files, record: "".join([*lines, f"{record},,\n"]).encode()}.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_STORED if path.endswith(".jar") else zipfile.ZIP_DEFLATED)
    return name


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: object = None) -> str:
    """Lets pip settle the dependencies before the long build."""
    for name, content in metadata(bundles_engine()).items():
        path = Path(metadata_directory, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return f"{stem()}.dist-info"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    bundled = engine() if bundles_engine() else {}
    return write_wheel(wheel_directory, read(SOURCES / "netmirror", "netmirror") | bundled | metadata(bundles_engine()))


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """Points at the sources, and has no engine: the checkout's launcher follows edits, and a copy would not."""
    return write_wheel(wheel_directory, {"netmirror.pth": os.fsencode(SOURCES) + b"\n"} | metadata(False))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("netmirror's source distribution is its repository; build a wheel, as with packages/build")


if __name__ == "__main__":
    build_wheel(sys.argv[1])
