import igraph
import matplotlib
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import netmirror

matplotlib.use("Agg")
GRAPHS = [nx.gnp_random_graph(40, 0.1 if t < 12 else 0.4, seed=t) for t in range(20)]
DENSE = np.array([nx.to_numpy_array(graph) for graph in GRAPHS])


@pytest.mark.parametrize(
    "data", [GRAPHS, DENSE, [sparse.csr_matrix(a) for a in DENSE], [igraph.Graph.from_networkx(g) for g in GRAPHS]]
)
def test_every_form_gives_the_same_change(data):
    found = netmirror.detect(data)
    assert found.indices == [11]
    assert list(found.changepoints["time"]) == [11]
    assert list(found.episodes["fromIndex"]) == []
    assert found["input"]["edges"] == DENSE.sum() / 2
    assert not found["input"]["directed"]


def test_names_dates_weights_and_directions_arrive():
    names = {0: 'a "b" <c>', 1: "007", 2: "Zoë"}
    days = pd.date_range("2024-01-01", periods=20)
    graphs = {day.date(): nx.relabel_nodes(graph, names).to_directed() for day, graph in zip(days, GRAPHS)}
    for graph in graphs.values():
        nx.set_edge_attributes(graph, 2.5, "weight")
    found = netmirror.detect(graphs, weighted=True)
    assert found["input"]["directed"]
    assert list(found.to_frame()["time"]) == list(days.date)
    assert found["volumes"][0] == 2.5 * DENSE[0].sum()
    assert set(names.values()) <= set(found.vertices["vertex"])
    assert "1 lasting change" in repr(found)
    assert "<c>" not in found._repr_html_()
    assert len(found.plot().lines) >= 2


def test_a_simulated_frame_is_analysed():
    edges = netmirror.simulate("random-walk", vertices=300, p=0.9, q=0.1)
    found = netmirror.analyze(edges, embedding={"name": "ase", "dimension": 1}, localizer="gls")
    assert found.indices == edges.attrs["changepoints"]


def test_errors_and_warnings_are_pythons_own():
    with pytest.raises(netmirror.NetmirrorError, match="at least 8"):
        netmirror.detect(GRAPHS[:4])
    with pytest.raises(netmirror.NetmirrorError, match="square"):
        netmirror.detect(DENSE[:, :5])
    with pytest.warns(netmirror.NetmirrorWarning, match="every weight is 1"):
        netmirror.detect(GRAPHS, weighted=True)


def test_a_study_takes_data_in_memory():
    result = netmirror.study({
        "data": {"mine": {"input": GRAPHS, "changes": [12]}}, "methods": {"multiview": {"localizer": "multiview"}},
    })
    assert result.summary.set_index("metric")["mean"]["covering"] == 1
    assert result.plot("f1").get_xlabel() == "f1"
