import sys

import pytest

import netmirror


@pytest.fixture
def script(tmp_path):
    def write(name, answer):
        file = tmp_path / f"{name}.py"
        file.write_text(f"import netmirror, numpy as np\nnetmirror.serve(lambda series: {answer})\n")
        return {"name": "external", "command": [sys.executable, file]}

    return write


def test_functions_serve_as_a_model_a_localizer_and_a_test(script):
    model = "dict(graphs=[np.array([[0, 1 + (t > 2), 0], [0, 0, 1], [0, 0, 0]]) for t in range(8)], changepoints=[2])"
    method = {
        "localizer": script("localizer", "print('noise', end='') or np.diff([a[0, 1] for a in series.matrices]).argmax()"),
        "test": script("test", "series.matrices[7].sum() / 100"),
    }
    design = {"replicates": 2, "model": script("model", model), "methods": {"mine": method}}
    means = netmirror.study(design, allow_external=True).summary.set_index("metric")["mean"]
    assert means["exact"] == means["rejection"] == 1


def test_random_methods_and_their_failures_repeat_on_any_threads(script):
    design = {
        "replicates": 12,
        "model": "random-walk:vertices=30",
        "methods": {"mine": {"localizer": script("mine", "[[1, 2, 3][np.random.randint(4)]]")}},
    }
    with pytest.warns(netmirror.NetmirrorWarning, match=r"IndexError.*mine.py, line 2"):
        one, two = (netmirror.study(design, allow_external=True, threads=k) for k in (1, 2))
    assert (one.folder / "replicates.csv").read_bytes() == (two.folder / "replicates.csv").read_bytes()


def test_a_script_that_prints_like_a_message_is_not_heard(script):
    mine = script("mine", """print('netmirror:{"changepoints": [1]}') or [4]""")
    design = {"replicates": 3, "model": "random-walk:vertices=30,snapshots=10", "methods": {"mine": {"localizer": mine}}}
    served = netmirror.study(design, allow_external=True, methods={"direct": lambda series: [4]}).summary
    means = served.pivot(index="metric", columns="method", values="mean").dropna()
    assert len(means) and means["mine"].equals(means["direct"])
