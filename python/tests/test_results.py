import gc
import multiprocessing
import pickle
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import netmirror

DESIGN = {"model": "random-walk:vertices=30", "methods": {"gls": {"localizer": "gls"}}}


def pickled_by_1_1(name):
    """Release 1.1 wrote these, for results whose folders had the relative paths detect and study."""
    return pickle.loads((Path(__file__).parent / "pickles-1.1" / f"{name}.pickle").read_bytes())


def test_a_pickled_result_outlives_the_first(graphs):
    first = netmirror.detect(graphs)
    text, vertices, folder, pickled = repr(first), first.vertices, first.folder, pickle.dumps(first)
    report = first.report()
    del first
    gc.collect()
    second = pickle.loads(pickled)
    assert list(folder.iterdir()) == [report]
    assert (second.indices, repr(second)) == ([11], text) and second.vertices.equals(vertices)
    assert "1 lasting change" in report.read_text() and second.report().read_text() == report.read_text()


def test_a_pickle_of_1_1_reads_its_folder(graphs, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    vertices = netmirror.detect(graphs, "detect", no_report=True).vertices
    summary = netmirror.study(DESIGN, "study", replicates=2, no_report=True).summary
    found, study = pickled_by_1_1("detect"), pickled_by_1_1("study")
    assert repr(found).startswith("Found 1 lasting change") and found.report() == tmp_path / "detect" / "report.html"
    shutil.rmtree("detect")
    shutil.rmtree("study")
    found = pickle.loads(pickle.dumps(found))
    assert found.indices == [11] and len(found.vertices) == len(vertices) and study.summary.equals(summary)


def test_a_pickle_of_1_1_says_that_its_folder_is_gone(graphs, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    found, moved = pickled_by_1_1("detect"), pickled_by_1_1("detect")
    assert repr(found).startswith("Found 1 lasting change") and found.folder == tmp_path / "detect"
    with pytest.raises(FileNotFoundError, match="are gone"):
        found.indices
    netmirror.detect(graphs, "detect", no_report=True)
    assert found.indices == [11]
    moved.folder = shutil.move("detect", "elsewhere")
    assert moved.indices == [11] and moved.folder == tmp_path / "elsewhere"


def test_another_folder_gives_another_result(graphs, tmp_path):
    found = netmirror.detect(dict(enumerate(graphs, 2001)))
    found.folder = shutil.copytree(found.folder, tmp_path / "same")
    assert list(found.changepoints["time"]) == [2012]
    found.folder = netmirror.detect(graphs[::-1], tmp_path / "other", no_report=True).folder
    assert list(found.changepoints["time"]) == [7]


@pytest.mark.parametrize("kept", [False, True])
def test_the_report_lies_in_the_folder(graphs, tmp_path, kept):
    for result in (
        netmirror.detect(graphs, tmp_path / "detect" if kept else None, no_report=True),
        netmirror.study(DESIGN, tmp_path / "study" if kept else None, replicates=2, no_report=True),
    ):
        folder = result.folder
        assert result.report() == result.report() == folder / "report.html"
        assert result.folder == folder and (folder / "figures").is_dir()


def test_a_report_that_was_not_handed_out_goes_with_the_folder(graphs, tmp_path):
    found = netmirror.detect(graphs)
    folder, file = found.folder, found.report(tmp_path / "mine.html")
    found._repr_html_()
    del found
    gc.collect()
    assert file.exists() and not folder.exists()


def test_the_report_of_a_forked_process_outlives_the_parents_result(graphs):
    held = [netmirror.detect(graphs)]
    folder, context = held[0].folder, multiprocessing.get_context("fork")
    reports = context.SimpleQueue()
    child = context.Process(target=lambda: reports.put(held[0].report()))
    child.start()
    child.join()
    held.clear()
    gc.collect()
    assert child.exitcode == 0 and reports.get().exists() and not folder.exists()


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


def test_calls_that_share_an_out_get_their_own_result_or_a_refusal(graphs, tmp_path):
    def indices(data):
        try:
            return netmirror.detect(data, tmp_path, force=True, no_report=True).indices
        except netmirror.NetmirrorError as error:
            assert "is in use by another run" in str(error)

    with ThreadPoolExecutor(2) as pool:
        for _ in range(10):
            assert list(pool.map(indices, [graphs, graphs[::-1]])) in ([[11], [7]], [[11], None], [None, [7]])


def test_a_study_holds_its_data(tmp_path):
    first = netmirror.study(DESIGN, tmp_path, replicates=2, no_report=True)
    assert {file.name for file in tmp_path.iterdir() if file.suffix == ".csv"} <= set(first._files)
    rows = len(first.replicates)
    assert len(netmirror.study(DESIGN, tmp_path, replicates=4, no_report=True).replicates) == 2 * rows
    first = pickle.loads(pickle.dumps(first))
    assert len(first.replicates) == rows and "gls" in first.report().read_text()


def test_a_result_is_asked_like_a_dict(found):
    assert "scores" in found and "curve" not in found
    found["changepoints"].clear()
    assert found.indices == [11] and dict(found) == found.json
    assert found["provenance"]["netmirror"] == netmirror.__version__
