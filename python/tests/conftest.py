import networkx as nx
import numpy as np
import pandas as pd
import pytest

import netmirror


@pytest.fixture(scope="session")
def graphs():
    return [nx.gnp_random_graph(40, 0.1 if t < 12 else 0.4, seed=t) for t in range(20)]


@pytest.fixture(scope="session")
def dense(graphs):
    return np.array([nx.to_numpy_array(graph) for graph in graphs])


@pytest.fixture
def edges(graphs):
    return pd.DataFrame([(t, *edge) for t, graph in enumerate(graphs) for edge in graph.edges], columns=["t", "a", "b"])


@pytest.fixture(scope="session")
def found(graphs):
    return netmirror.detect(graphs)
