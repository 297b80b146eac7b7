"""The edges of a networkx graph, an igraph graph or a matrix, in one form."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ._engine import NetmirrorError


class Edges(NamedTuple):
    names: Sequence[Any]
    sources: list[int]
    targets: list[int]
    weights: list[float]
    directed: bool


def edges_of(graphs: Sequence[Any]) -> list[Edges]:
    """Matrices are directed unless all are symmetric."""
    matrices = {t: _matrix(graph, t) for t, graph in enumerate(graphs) if not hasattr(graph, "is_directed")}
    if len({matrix.shape for t, matrix in matrices.items() if not hasattr(graphs[t], "columns")}) > 1:
        raise NetmirrorError("the matrices differ in size, so their vertices cannot be lined up")
    directed = any(abs(a - a.T).max() > 1e-9 * abs(a).max() for a in matrices.values())
    return [
        _of_matrix(matrices[t], list(getattr(graph, "columns", range(matrices[t].shape[0]))), directed)
        if t in matrices else _of_graph(graph)
        for t, graph in enumerate(graphs)
    ]


def _matrix(value: Any, t: int) -> Any:
    if hasattr(value, "columns") and list(map(str, value.index)) != list(map(str, value.columns)):
        raise NetmirrorError(f"snapshot {t} is a data frame, but its rows are not named as its columns are")
    try:
        matrix = value if sparse.issparse(value) else np.asarray(value, dtype=float)
    except (TypeError, ValueError) as error:
        raise NetmirrorError(f"snapshot {t} is neither a graph nor a matrix of numbers") from error
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1] or not matrix.shape[0]:
        raise NetmirrorError(f"snapshot {t} has the shape {matrix.shape}, but an adjacency matrix is square")
    matrix = sparse.csr_array(matrix, dtype=float)
    if not np.isfinite(matrix.data).all():
        raise NetmirrorError(f"snapshot {t} holds NaN or infinity; put 0 where there is no edge")
    return matrix


def _of_matrix(matrix: Any, names: Sequence[Any], directed: bool) -> Edges:
    entries = sparse.coo_array(matrix if directed else sparse.triu(matrix))
    kept = entries.data != 0
    return Edges(names, entries.row[kept].tolist(), entries.col[kept].tolist(), entries.data[kept].tolist(), directed)


def _of_graph(graph: Any) -> Edges:
    if hasattr(graph, "get_edgelist"):
        names = graph.vs["name"] if "name" in graph.vs.attributes() else range(graph.vcount())
        weights = graph.es["weight"] if "weight" in graph.es.attributes() else [1] * graph.ecount()
        rows = [(i, j, weight) for (i, j), weight in zip(graph.get_edgelist(), weights)]
    else:
        names = list(graph.nodes)
        place = {name: i for i, name in enumerate(names)}
        rows = [(place[a], place[b], weight) for a, b, weight in graph.edges(data="weight")]
    weights = [1.0 if row[2] is None else float(row[2]) for row in rows]
    return Edges(names, [row[0] for row in rows], [row[1] for row in rows], weights, graph.is_directed())
