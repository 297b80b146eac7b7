import gc
import multiprocessing
import pickle

import pytest

import netmirror


def test_a_pickled_result_outlives_the_first(graphs):
    first = netmirror.detect(graphs)
    text, vertices, folder, pickled = repr(first), first.vertices, first.folder, pickle.dumps(first)
    report = first.report()
    del first
    gc.collect()
    second = pickle.loads(pickled)
    assert not folder.exists()
    assert (second.indices, repr(second)) == ([11], text) and second.vertices.equals(vertices)
    assert "1 lasting change" in report.read_text() and second.report().read_text() == report.read_text()


def test_results_come_back_from_a_process_pool(graphs, found):
    with multiprocessing.get_context("fork").Pool(1) as pool:
        other = pool.apply(netmirror.detect, [graphs[::-1]])
    assert other.indices == [7] and len(other.vertices) == len(found.vertices)
    assert netmirror.detect(graphs).indices == [11]


def test_a_reused_out_leaves_the_earlier_result(graphs, tmp_path):
    first = netmirror.detect(graphs, tmp_path, no_report=True)
    assert first.folder == tmp_path
    second = netmirror.detect(graphs[::-1], tmp_path, force=True)
    assert (first.indices, second.indices) == ([11], [7])
    assert set(first.vertices["time"]) == {11}
    assert second.report() == tmp_path / "report.html"
    assert "rose" in first.report().read_text() and first.report().parent != tmp_path
    with pytest.raises(netmirror.NetmirrorError, match="exists"):
        first.report(second.report())


def test_a_study_holds_its_data(tmp_path):
    design = {"model": "random-walk:vertices=30", "methods": {"gls": {"localizer": "gls"}}}
    first = netmirror.study(design, tmp_path, replicates=2, no_report=True)
    assert {file.name for file in tmp_path.iterdir() if file.suffix == ".csv"} <= set(first._files)
    rows = len(first.replicates)
    assert len(netmirror.study(design, tmp_path, replicates=4, no_report=True).replicates) == 2 * rows
    first = pickle.loads(pickle.dumps(first))
    assert len(first.replicates) == rows and "gls" in first.report().read_text()


def test_a_result_is_asked_like_a_dict(found):
    assert "scores" in found and "curve" not in found
    found["changepoints"].clear()
    assert found.indices == [11] and dict(found) == found.json
    assert found["provenance"]["netmirror"] == netmirror.__version__
