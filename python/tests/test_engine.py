import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import netmirror
from netmirror import _engine, _launcher


def pids():
    return {engine.process.pid for engine in _engine.POOL.engines}


def test_one_engine_survives_an_error(graphs):
    netmirror.detect(graphs)
    before = pids()
    with pytest.raises(netmirror.NetmirrorError):
        netmirror.detect(graphs[:4])
    assert netmirror.detect(graphs).indices == [11] and pids() == before
    assert os.getpgrp() not in map(os.getpgid, before)


def test_threads_get_their_own_answers(graphs):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda k: netmirror.detect(graphs[k:]).indices, range(6))) == [[11 - k] for k in range(6)]


@pytest.fixture
def interruptible():
    """A shell's background job starts with Ctrl-C ignored."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def test_ctrl_c_ends_only_that_call(graphs, interruptible):
    netmirror.detect(graphs)
    before = set(_engine.POOL.engines)
    with pytest.raises(KeyboardInterrupt):
        netmirror.analyze(graphs, localizer=lambda series: signal.raise_signal(signal.SIGINT))
    (ended,) = before - _engine.POOL.engines
    assert ended.process.poll() is not None
    assert netmirror.detect(graphs).indices == [11]


def test_a_forked_child_leaves_the_engine_alone(graphs):
    netmirror.detect(graphs)
    before = pids()
    if not (child := os.fork()):
        _engine.POOL.close()
        os._exit(len(pids()))
    assert os.waitpid(child, 0)[1] == 0
    assert netmirror.detect(graphs).indices == [11] and pids() == before


def test_a_dead_engine_or_one_from_another_folder_is_replaced(monkeypatch, tmp_path):
    _engine.run(["--version"])
    for engine in _engine.POOL.engines:
        engine.process.kill()
        engine.process.wait()
    assert netmirror.__version__ in _engine.run(["--version"])
    monkeypatch.chdir(tmp_path)
    _engine.run(["simulate", "--model=random-walk:vertices=20", "--out=here.csv"])
    assert (tmp_path / "here.csv").exists()


@pytest.mark.parametrize("ending", ["pass", "os._exit(0)"])
def test_the_engine_ends_with_the_interpreter(ending):
    code = "import os; from netmirror._engine import POOL, run; run(['-V'])"
    code += "; print(next(iter(POOL.engines)).process.pid, flush=True)"
    pid = subprocess.check_output([sys.executable, "-c", f"{code}; {ending}"], text=True, timeout=120).strip()
    for _ in range(300):
        if subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True).stdout.strip()[:1] in ("", "Z"):
            return
        time.sleep(0.1)
    pytest.fail("the engine still runs")


def test_the_module_is_the_command_line():
    done = subprocess.run([sys.executable, "-m", "netmirror", "detect"], capture_output=True, text=True, timeout=120)
    assert done.returncode and "INPUT" in done.stderr


def test_a_missing_engine_is_explained_and_the_console_script_is_none(monkeypatch, tmp_path):
    script = tmp_path / "netmirror"
    script.write_text("#!/usr/bin/python3\nfrom netmirror.__main__ import main\n")
    script.chmod(0o755)
    monkeypatch.setenv("NETMIRROR", str(script))
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(_launcher, "BUNDLED", tmp_path)
    with pytest.raises(netmirror.NetmirrorError, match="no netmirror is on the PATH"):
        _launcher.command()


def test_the_bundled_engine_gets_one_collector(monkeypatch, tmp_path):
    (tmp_path / "lib").mkdir()
    monkeypatch.setattr(_launcher, "BUNDLED", tmp_path)
    for options, collector in (("-Xmx1g", "-XX:+UseParallelGC"), ("-XX:+UseG1GC", "-XX:+UseG1GC")):
        monkeypatch.setenv("JAVA_OPTS", options)
        assert [word for word in _launcher.command(bundled_only=True) if word.endswith("GC")] == [collector]
