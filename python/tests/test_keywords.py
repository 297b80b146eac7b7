import doctest
import inspect
import re
import subprocess

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import netmirror
from netmirror import _launcher

ROLES = {"source": "a", "target": "b", "time": "t"}


@pytest.mark.parametrize("name", ["detect", "monitor", "analyze", "study"])
def test_every_flag_is_a_described_keyword(name):
    function = getattr(netmirror, name)
    keywords = inspect.signature(function).parameters
    flags = set(re.findall(r"\[--([a-z-]+)", subprocess.check_output([*_launcher.command(), name, "--help"], text=True)))
    assert len(flags) > 10 and flags <= {key.rstrip("_").replace("_", "-") for key in keywords}
    described = ", ".join(re.findall(r"^ *([a-z_, ]+): ", function.__doc__, re.MULTILINE)).split(", ")
    assert set(keywords) <= set(described)


@pytest.mark.parametrize("name", ["detect", "monitor", "analyze", "simulate", "study"])
def test_the_examples_run(name):
    example = doctest.DocTestParser().get_doctest(getattr(netmirror, name).__doc__, {}, name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert attempted and not failed


@pytest.mark.parametrize("keywords", [
    ROLES, {"columns": ROLES}, {"columns": "target,source,time"}, {"columns": ["source=a", "target=b", "time=t"]},
    {"columns": {"source": "a", "target": "b"}, "time": "t"},
])
def test_columns_by_name_or_order(edges, keywords):
    found = netmirror.detect(edges[["b", "a", "t"]], **keywords)
    assert found["volumes"] == list(edges.groupby("t").size())


@pytest.mark.parametrize("names", [[0, 1, 2], ["when, roughly", "x=y", "to"]])
def test_columns_of_any_name(edges, names):
    found = netmirror.detect(edges.set_axis(names, axis=1), time=names[0], source=names[1], target=names[2])
    assert found["input"]["edges"] == len(edges)


def test_a_weight_is_used_once_it_is_named(edges, graphs):
    assert netmirror.detect(edges.assign(kg=3), weight="kg", **ROLES)["volumes"][0] == 3 * (edges["t"] == 0).sum()
    heavy = [graph.copy() for graph in graphs]
    for graph in heavy:
        nx.set_edge_attributes(graph, 3, "kg")
    assert netmirror.detect(heavy, weight="kg")["volumes"][0] == 3 * graphs[0].size()
    with pytest.raises(netmirror.NetmirrorError, match="no edge has"):
        netmirror.detect(heavy, weight="g")


def test_repeated_flags_repeat(edges):
    edges = edges.assign(kind=np.resize(["x, y", "z"], len(edges)), side=np.resize([1, 2, 3], len(edges)))
    found = netmirror.detect(edges, where={"kind": "x, y", "side": [1, 2]}, add_view=["jaccard", "netlsd"], **ROLES)
    assert found["input"]["edges"] == ((edges["kind"] == "x, y") & (edges["side"] < 3)).sum()
    assert {"jaccard", "netlsd"} <= {view["name"] for view in found["method"]["localizer"]["views"]}


def test_unknown_keywords_and_released_spellings(graphs):
    with pytest.raises(TypeError, match="no keyword wieghted; did you mean weighted"):
        netmirror.detect(graphs, wieghted=True)
    found = netmirror.detect(graphs, undirected=True, to_=18, **{"from": 2})
    assert found["times"] == list(range(2, 19))


def test_messages_name_no_flag_or_file(edges, graphs):
    found = netmirror.detect(edges, **ROLES)
    said = [repr(found), *found["input"]["notes"]]
    broken = edges.astype(object)
    broken.iloc[7, 0] = "soon"
    for data, keywords in ((broken, ROLES), (graphs, {"bin": 2}), (graphs[:2], {}), (edges, {"time": "when"})):
        with pytest.raises(netmirror.NetmirrorError) as error:
            netmirror.detect(data, **keywords)
        said.append(str(error.value))
    assert not re.findall(r".*(?:--[a-z]|\.csv|\.graphs|/netmirror).*", "\n".join(said))


def test_the_saved_result_and_its_report_speak_of_the_call(edges, tmp_path):
    found = netmirror.detect(edges, tmp_path, directed=False, level=0.1, **ROLES)
    assert found["provenance"]["command"] == (
        f"netmirror.detect(<DataFrame of {len(edges)} x 3>, out='{tmp_path}', time='t', source='a', target='b', level=0.1,"
        " directed=False)"
    )
    assert [each["file"] for each in found["provenance"]["inputs"]] == ["data"]
    for name in ("result.json", "report.html"):
        assert not re.findall(r"edges\.csv|--directed|--columns", (tmp_path / name).read_text())


@pytest.mark.parametrize("headers", [["t", "a", "b"], [0, 1, 2]])
def test_a_bad_row_goes_by_its_place_and_its_text_is_left_alone(edges, headers):
    broken = edges.astype(object).set_axis(headers, axis=1)
    broken.iloc[300, 0] = "--bin 5"
    with pytest.raises(netmirror.NetmirrorError, match="^data, row 300: the time '--bin 5' .*skip_bad_rows=True"):
        netmirror.detect(broken, columns="time,source,target")


@pytest.mark.filterwarnings("ignore:one kink")
def test_arrays_count_from_zero(dense):
    cube = netmirror.analyze(dense[:, :20, :20], statistic="average-degree")
    assert not any("axis" in warning for warning in cube["warnings"])
    assert cube["times"] == list(range(20))
    assert set(cube.vertices["vertex"]) == set(map(str, range(20)))
    layered = netmirror.detect(np.stack([dense, dense[::-1]], axis=1), layers=0)
    assert list(layered.changepoints["time"]) == [11]
    assert netmirror.detect(np.moveaxis(dense, 0, -1).astype(np.float16)).indices == [11]


@pytest.mark.parametrize("form", [np.asarray, list])
def test_missing_entries(dense, form):
    holed = dense.copy()
    holed[3, 0, 1] = holed[3, 1, 0] = np.nan
    with pytest.raises(netmirror.NetmirrorError, match="snapshot 3 holds NaN"):
        netmirror.detect(form(holed))
    assert netmirror.detect(form(holed), missing="NA")["input"]["edges"] == np.nansum(holed) / 2


def test_signals():
    rng = np.random.default_rng(0)
    readings = rng.normal(size=(600, 12))
    readings[360:] += 2 * rng.normal(size=(240, 1))
    days = pd.date_range("2020-01-01", periods=600)
    for data, time in ((readings, 330), (pd.DataFrame(readings), 330), (pd.DataFrame(readings, days), days[330])):
        found = netmirror.detect(data, signals="correlation", window=30)
        assert list(found.changepoints["time"]) == [time]
        assert set(found.vertices["vertex"]) == set(map(str, range(12)))
