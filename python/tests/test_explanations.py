import pickle
import warnings

import igraph
import matplotlib
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import netmirror

matplotlib.use("Agg")
IDS = np.arange(100, 140)
PEOPLE = pd.DataFrame({"id": IDS, "team": np.repeat(["north", "south"], 20), "shown": [f"@desk{i}" for i in IDS]})


def draw(t):
    between = 0.3 if 12 <= t < 24 else 0.03
    graph = nx.relabel_nodes(nx.Graph(nx.planted_partition_graph(2, 20, 0.3, between, seed=t).edges), lambda i: 100 + i)
    nx.set_node_attributes(graph, dict(zip(IDS, PEOPLE["team"])), "team")
    return graph


GRAPHS = [draw(t) for t in range(36)]
EDGES = pd.concat([nx.to_pandas_edgelist(graph).assign(time=t) for t, graph in enumerate(GRAPHS)], ignore_index=True)


@pytest.fixture(scope="module")
def found():
    return netmirror.detect(EDGES, vertex_data=PEOPLE, group="team", label="shown")


def test_the_tables_merge_with_the_users(found):
    merged = found.vertices.merge(PEOPLE, on="id")
    assert len(merged) == len(found.vertices) > 0
    assert list(merged["label"]) == list(merged["shown"])
    first = found.edges.iloc[0]
    rows = EDGES[EDGES["time"].isin(found["changepoints"][0]["compared"]["after"])]
    ends = rows[["source", "target"]].isin([first["source"], first["target"]]).all(axis=1)
    assert first["after"] == pytest.approx(ends.sum() / rows["time"].nunique())
    assert list(found.groups.groupby("time")["before"].sum()) == pytest.approx(list(found.changepoints["volumeBefore"]))
    assert list(found.regimes["state"]) == ["A", "B", "A"]


@pytest.mark.parametrize("convert", [str, float, lambda i: f"@{i}", lambda i: f"00{i}"])
def test_ids_come_back_as_they_went_in(convert):
    edges = EDGES.assign(source=EDGES["source"].map(convert), target=EDGES["target"].map(convert))
    result = pickle.loads(pickle.dumps(netmirror.detect(edges)))
    assert set(result.vertices["id"]) == set(map(convert, IDS.tolist())) >= set(result.edges["target"])
    assert result.vertices["id"].dtype == edges["source"].dtype


def test_whole_numbers_in_a_file_are_integers(tmp_path):
    EDGES.to_csv(tmp_path / "edges.csv", index=False)
    netmirror.detect(tmp_path / "edges.csv", out=tmp_path, no_report=True)
    result = netmirror.Result(tmp_path)
    assert set(result.vertices["id"]) == set(IDS)
    assert list(result.edges.columns) == ["time", "kind", "source", "target", "before", "after"]


@pytest.mark.parametrize("graphs", [GRAPHS, [igraph.Graph.from_networkx(g, vertex_attr_hashable="name") for g in GRAPHS]])
def test_groups_come_from_the_attributes_of_graphs(graphs):
    result = netmirror.detect(graphs, group="team")
    assert "between north and south rose" in result["changepoints"][0]["description"]
    assert set(result.vertices["id"]) == set(IDS)
    with pytest.raises(netmirror.NetmirrorError, match="no vertex has that attribute"):
        netmirror.detect(graphs, group="class")


def test_faults_of_the_vertex_data_name_its_row():
    with pytest.raises(netmirror.NetmirrorError, match="row 40: the id '100' is repeated from vertex_data, row 0"):
        netmirror.detect(EDGES, vertex_data=pd.concat([PEOPLE, PEOPLE[:1]]), group="team")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        netmirror.detect(EDGES, vertex_data=PEOPLE.set_index("id")["team"].rename({100: 7}), group="team")
    assert any("no vertex matches 1 id" in str(warning.message) for warning in caught)


def test_the_mean_graphs_are_those_of_the_regimes(found):
    expected = np.mean([nx.to_numpy_array(graph, IDS.tolist()) for graph in GRAPHS[12:24]], axis=0)
    graph = found.regime_graphs()[1]
    assert nx.to_numpy_array(graph, IDS.tolist()) == pytest.approx(expected)
    assert (graph.graph["state"], graph.nodes[139]) == ("B", {"label": "@desk139", "group": "south"})
    assert np.array(found.regime_graphs("igraph")[1].get_adjacency(attribute="weight").data) == pytest.approx(expected)


def test_an_episode_at_the_end_stands_beside_one_that_came_back():
    graphs = [nx.gnp_random_graph(40, 0.6 if t in (10, 24) else 0.1, seed=t) for t in range(25)]
    episodes = netmirror.detect(graphs).episodes
    assert list(episodes["fromIndex"]) == [10, 24]
    assert list(episodes["cameBack"].notna()) == [True, False]


def test_the_distances_show_the_return(found):
    distances = found.distances
    assert list(distances.index) == list(range(36))
    assert distances.loc[:11, 24:].to_numpy().mean() < distances.loc[:11, 12:23].to_numpy().min()


@pytest.mark.parametrize("kind", ["volume", "heatmap", "mirror"])
def test_each_plot_has_the_states_and_a_legend(found, kind):
    ax = found.plot(kind=kind)
    ax.figure.canvas.draw()
    assert [text.get_text() for text in ax.texts] == ["A", "B", "A"]
    assert "jump" in [text.get_text() for text in ax.get_legend().get_texts()]


def test_the_line_of_a_plot_breaks_at_a_gap():
    days = pd.Timestamp("2024-01-01", tz="Asia/Tokyo") + pd.to_timedelta(EDGES["time"] + 9 * (EDGES["time"] > 5), "D")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        ax = netmirror.detect(EDGES.assign(time=days)).plot("volume")
    ax.figure.canvas.draw()
    assert list(np.flatnonzero(np.isnan(ax.lines[0].get_ydata()))) == [6]
