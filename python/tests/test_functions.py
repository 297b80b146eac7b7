import json
import random
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats

import netmirror
from netmirror._fingerprint import fingerprint

DESIGN = {"model": "random-walk:vertices=30,snapshots=10", "replicates": 2}


def volumes(series):
    return np.array([a.sum() for a in series.matrices])


def jump(series):
    return [np.abs(np.diff(volumes(series))).argmax()]


def distances(series):
    return np.abs(np.subtract.outer(volumes(series), volumes(series)))


def means(result):
    return result.summary.set_index(["method", "metric"])["mean"]


def test_functions_are_the_model_and_the_stages_of_a_study(dense):
    methods = {
        "plain": jump,
        "staged": {"dissimilarity": distances, "localizer": "e-divisive"},
        "nested": lambda series: netmirror.detect(series.matrices).indices,
        "tested": {"localizer": jump, "test": lambda series: stats.ttest_ind(*np.split(volumes(series), [12]))},
    }
    random.seed(5)
    np.random.seed(5)
    scores = means(netmirror.study({"model": lambda series: {"graphs": dense, "changepoints": [11]}}, methods=methods,
                                   replicates=1))
    assert [scores[name, "exact"] for name in methods] == [1] * 4 and scores["tested", "rejection"] == 1
    assert (random.random(), np.random.random()) == (random.Random(5).random(), np.random.RandomState(5).random())


def test_functions_are_stages_of_analyze_and_views_of_detect(graphs):
    assert netmirror.analyze(graphs, localizer=jump).indices == [11]
    assert netmirror.analyze(graphs, dissimilarity=distances, localizer="e-divisive").indices == [11]
    assert netmirror.detect(graphs, view=distances).indices == [11]
    with pytest.raises(netmirror.NetmirrorError, match="ZeroDivisionError.*test_functions.py, line"):
        netmirror.analyze(graphs, localizer=lambda series: 1 / 0)
    with pytest.raises(netmirror.NetmirrorError, match="given as embedding"):
        netmirror.analyze(graphs, embedding=jump)


def test_a_statistic_may_be_infinite_or_missing():
    answers = [{"pValue": 0.01, "statistic": value} for value in (np.inf, np.nan, None)]
    answers += [SimpleNamespace(pvalue=0.01), stats.fisher_exact([[9, 0], [0, 9]])]
    methods = {f"m{k}": {"test": lambda series, answer=answer: answer} for k, answer in enumerate(answers)}
    scores = means(netmirror.study(DESIGN, methods=methods))
    assert [scores[name, "rejection"] for name in methods] == [1] * 5


def test_a_function_joins_a_shipped_study():
    result = netmirror.study("peers", methods={"mine": lambda series: [30]}, case="1/1/mine")
    assert json.loads(result.text)["estimate"] == ["31"]


def test_data_in_memory_joins_a_study_file(dense, graphs, tmp_path):
    for t, graph in enumerate(dense):
        np.save(tmp_path / f"{t}.npy", graph)
    first = {"input": [f"{t}.npy" for t in range(20)], "changes": [12]}
    (tmp_path / "s.yaml").write_text(json.dumps({"data": {"first": first}, "methods": {"v": {"localizer": "multiview"}}}))
    data = {"array": {"input": dense, "changes": [12]}, "dict": {"input": dict(enumerate(graphs, 100)), "changes": [112]}}
    rows = netmirror.study(tmp_path / "s.yaml", data=data, methods={"mine": jump}).summary
    assert list(rows[rows["metric"] == "covering"]["mean"]) == [1] * 6


def test_a_saved_study_runs_a_changed_function_again(tmp_path):
    def exact(index):
        return means(netmirror.study(DESIGN, tmp_path, methods={"mine": lambda series: [index]}, no_report=True))

    truth = netmirror.simulate(DESIGN["model"]).attrs["changepoints"][0]
    assert [exact(index)["mine", "exact"] for index in (truth, 1)] == [1, 0]


def test_the_fingerprint_follows_what_a_function_uses():
    def made(k=1, default=1, helper="x", extra=""):
        space = {"np": np, "K": k}
        exec(f"def g(x): return {helper}\ndef f(s, d={default}): return [np.abs(g(K)) for _ in s]{extra}", space)
        return fingerprint(space["f"])

    assert made() == made() and made(np.ones(3)) == made(np.ones(3))
    assert len({made(), made(k=2), made(default=2), made(helper="-x")}) == 4
    assert made(k=object) == made(k=object)
    assert made(k=SimpleNamespace()) != made(k=SimpleNamespace())
    assert made(extra=", open('a')") != made(extra=", open('a')")
