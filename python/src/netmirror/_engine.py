"""Engines that stay alive between calls, and talk in lines of JSON over pipes."""

import atexit
import contextlib
import io
import json
import os
import subprocess
import tempfile
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, cast

from . import _launcher
from ._errors import NetmirrorError, NetmirrorWarning, warn

# Pickles of release 1.1 look for both classes here.
__all__ = ["Answer", "NetmirrorError", "NetmirrorWarning", "POOL", "run"]

# Each engine is a JVM that uses all processors, so further threads wait for one.
MOST_ENGINES = max(2, min(4, os.cpu_count() or 1))
SECONDS_TO_END = 2
# The status with which monitor tells a shell of a new alarm.
ALARM = 3

Answer = Callable[[str, str], str]
"""Takes the name of a function and the file of a request, and returns the reply as JSON."""


class Engine:
    """One process, which does one request at a time."""

    def __init__(self, setting: object) -> None:
        self.setting = setting
        self._requests = 0
        words = [*_launcher.command(), "engine"]
        self._log = tempfile.TemporaryFile(buffering=0)
        try:
            # In a session of its own, the terminal's Ctrl-C does not reach it.
            self.process = subprocess.Popen(
                words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._log, bufsize=0,
                env=_launcher.environment(), start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            self._log.close()
            raise NetmirrorError(f"cannot start the engine: {error}") from error
        self._input = cast(io.FileIO, self.process.stdin)
        self._output = io.BufferedReader(cast(io.FileIO, self.process.stdout))
        self._descriptors = self._input.fileno(), self._output.fileno()

    def ask(self, request: Mapping[str, object], answer: Answer | None) -> dict[str, Any]:
        self._requests += 1
        self._send(json.dumps({"id": self._requests, "language": "python", **request}))
        said: list[str] = []
        for line in self._output:
            message = _message(line)
            if message.get("id") != self._requests:
                said = [*said[-4:], line.decode(errors="replace").rstrip()]
            elif "call" in message:
                reply = answer(message["call"], message["file"]) if answer else '{"error": "no function was given"}'
                self._send(f'{{"id": {self._requests}, "reply": {reply}}}')
            elif "status" in message:
                return message
        self._log.seek(0)
        said += self._log.read().decode(errors="replace").splitlines()[-5:]
        raise NetmirrorError("\n".join(["the engine, which needs Java 17 or later, ended without an answer", *said]))

    def _send(self, line: str) -> None:
        rest = memoryview(f"{line}\n".encode())
        # If the engine has ended, reading finds out why.
        with contextlib.suppress(OSError):
            while rest:
                rest = rest[self._input.write(rest):]

    def end(self) -> None:
        self._input.close()
        try:
            self.process.wait(SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        self._log.close()

    def disown(self) -> None:
        """Lets go of the pipes in a forked child, without the locks that a thread of the parent may have held."""
        self.process.returncode = 0
        nowhere = os.open(os.devnull, os.O_RDWR)
        for descriptor in self._descriptors[self._input.closed:]:
            os.dup2(nowhere, descriptor, inheritable=False)
        os.close(nowhere)


def _message(line: bytes) -> dict[str, Any]:
    try:
        return dict(json.loads(line)) if line.startswith(b"{") else {}
    except ValueError:
        return {}


class Pool:
    """Lends each call an engine of its own, so that threads and nested calls share none."""

    def __init__(self) -> None:
        self._inherited: list[Engine] = []
        self._start()

    def _start(self) -> None:
        self.lock = threading.RLock()
        self.engines: set[Engine] = set()
        self._idle: list[Engine] = []
        self._places = threading.Semaphore(MOST_ENGINES)

    def ask(self, request: Mapping[str, object], answer: Answer | None = None) -> dict[str, Any]:
        # A call with functions takes no place: they may call the package, and would wait for themselves.
        with threading.Semaphore() if answer else self._places, self._lent() as engine:
            return engine.ask(request, answer)

    @contextlib.contextmanager
    def _lent(self) -> Iterator[Engine]:
        engine = self._take()
        try:
            yield engine
        except BaseException:
            self._end(engine)
            raise
        with self.lock:
            if len(self._idle) < MOST_ENGINES:
                self._idle.append(engine)
                return
        self._end(engine)

    def _take(self) -> Engine:
        # An engine keeps the folder and variables of its start. pytest sets its variable anew for every test.
        setting = os.getcwd(), {**os.environ, "PYTEST_CURRENT_TEST": ""}, _launcher.BUNDLED
        with self.lock:
            while self._idle:
                engine = self._idle.pop()
                if engine.setting == setting and engine.process.poll() is None:
                    return engine
                self._end(engine)
            engine = Engine(setting)
            self.engines.add(engine)
            return engine

    def _end(self, engine: Engine) -> None:
        with self.lock:
            if engine in self.engines:
                self.engines.remove(engine)
                engine.end()

    def close(self) -> None:
        with self.lock:
            self._idle.clear()
            for engine in list(self.engines):
                self._end(engine)

    def forked(self) -> None:
        for engine in self.engines:
            engine.disown()
        self._inherited += self.engines
        self._start()


POOL = Pool()
atexit.register(POOL.close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: POOL.lock.acquire(), after_in_parent=lambda: POOL.lock.release(), after_in_child=POOL.forked
    )


def run(arguments: Sequence[object], answer: Answer | None = None, **request: object) -> str:
    """Returns the standard output of a command."""
    return str(reply_to(arguments, answer, **request).get("output", ""))


def reply_to(arguments: Sequence[object], answer: Answer | None = None, **request: object) -> dict[str, Any]:
    """Turns errors and warnings into Python's. The manual lists the keys of the request and of the reply."""
    done = POOL.ask({"arguments": list(map(str, arguments)), **request}, answer)
    for warning in done.get("warnings", []):
        warn(warning)
    if done["status"] not in (0, ALARM):
        raise NetmirrorError(done.get("error") or f"the engine failed with the status {done['status']}")
    return done
