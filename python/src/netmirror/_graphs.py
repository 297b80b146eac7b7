"""The edges of a networkx graph, an igraph graph or a matrix, in one form."""

import importlib
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ._errors import NetmirrorError


class Edges(NamedTuple):
    """Sources and targets are arrays of positions among the names."""

    names: Sequence[Any]
    sources: Any
    targets: Any
    weights: Any
    directed: bool


def edges_of(graphs: Sequence[Any], weight: str | None = None, missing: bool = False) -> list[Edges]:
    """Matrices are directed unless all are symmetric. With missing, NaN and infinity are left to the engine."""
    matrices = {t: _matrix(graph, t) for t, graph in enumerate(graphs) if not hasattr(graph, "is_directed")}
    if len({matrix.shape for t, matrix in matrices.items() if not hasattr(graphs[t], "columns")}) > 1:
        raise NetmirrorError("the matrices differ in size, so their vertices cannot be lined up")
    if weight is not None and not any(_has(graph, weight) for t, graph in enumerate(graphs) if t not in matrices):
        raise NetmirrorError(f"weight={weight!r}, but no edge has that attribute")
    directed = not all(map(_symmetric, matrices.values()))
    series = [
        _of_matrix(matrices[t], list(getattr(graph, "columns", range(matrices[t].shape[0]))), directed)
        if t in matrices else _of_graph(graph, weight or "weight", t)
        for t, graph in enumerate(graphs)
    ]
    for t, edges in enumerate([] if missing else series):
        if not np.isfinite(edges.weights[edges.sources != edges.targets]).all():
            raise not_finite(f"snapshot {t}")
    return series


def as_graph(edges: Edges, of_vertices: Mapping[str, Sequence[Any]], of_graph: Mapping[str, Any], library: str) -> Any:
    """Returns a graph of networkx or igraph, with some attributes."""
    try:
        module = importlib.import_module(library)
    except ImportError as error:
        raise NetmirrorError(f"{library} is not installed") from error
    pairs = list(zip(edges.sources.tolist(), edges.targets.tolist()))
    if library == "igraph":
        return module.Graph(
            len(edges.names), pairs, edges.directed, graph_attrs=dict(of_graph),
            vertex_attrs={"name": edges.names, **of_vertices}, edge_attrs={"weight": edges.weights.tolist()},
        )
    graph = (module.DiGraph if edges.directed else module.Graph)(**of_graph)
    for i, name in enumerate(edges.names):
        graph.add_node(name, **{key: values[i] for key, values in of_vertices.items()})
    graph.add_weighted_edges_from((edges.names[i], edges.names[j], w) for (i, j), w in zip(pairs, edges.weights.tolist()))
    return graph


def not_finite(subject: str) -> NetmirrorError:
    return NetmirrorError(f'{subject} holds NaN or infinity; put 0 where there is no edge, or give missing="NA"')


def unmasked(array: Any) -> Any:
    """A masked entry is a missing one."""
    masked: Any = array
    return masked.astype(float).filled(np.nan) if isinstance(array, np.ma.MaskedArray) else array


def _matrix(value: Any, t: int) -> Any:
    if hasattr(value, "columns") and list(map(str, value.index)) != list(map(str, value.columns)):
        raise NetmirrorError(f"snapshot {t} is a data frame, but its rows are not named as its columns are")
    try:
        matrix = value if sparse.issparse(value) else np.asarray(unmasked(value), dtype=float)
    except (TypeError, ValueError) as error:
        raise NetmirrorError(f"snapshot {t} is neither a graph nor a matrix of numbers") from error
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1] or not matrix.shape[0]:
        raise NetmirrorError(f"snapshot {t} has the shape {matrix.shape}, but an adjacency matrix is square")
    return sparse.csr_array(matrix, dtype=float)


def _symmetric(matrix: Any) -> bool:
    odd = ~np.isfinite(matrix.data)
    if odd.any():
        matrix = matrix.copy()
        matrix.data[odd] = 2 * np.abs(matrix.data[~odd]).max(initial=1)
    return bool(abs(matrix - matrix.T).max() <= 1e-9 * abs(matrix).max())


def _of_matrix(matrix: Any, names: Sequence[Any], directed: bool) -> Edges:
    entries = matrix.tocoo()
    kept = (entries.data != 0) & (directed | (entries.row <= entries.col))
    return Edges(names, entries.row[kept], entries.col[kept], entries.data[kept], directed)


def _has(graph: Any, weight: str) -> bool:
    if hasattr(graph, "get_edgelist"):
        return weight in graph.es.attributes()
    return any(value is not None for _, _, value in graph.edges(data=weight))


def _of_graph(graph: Any, weight: str, t: int) -> Edges:
    if hasattr(graph, "get_edgelist"):
        names = graph.vs["name"] if "name" in graph.vs.attributes() else range(graph.vcount())
        values = graph.es[weight] if weight in graph.es.attributes() else [1] * graph.ecount()
        pairs = graph.get_edgelist()
    else:
        names = list(graph.nodes)
        place = {name: i for i, name in enumerate(names)}
        rows = list(graph.edges(data=weight))
        pairs, values = [(place[a], place[b]) for a, b, _ in rows], [row[2] for row in rows]
    try:
        weights = np.array([1.0 if value is None else float(value) for value in values])
    except (TypeError, ValueError) as error:
        raise NetmirrorError(f"snapshot {t} has an edge whose {weight} is no number: {error}") from error
    ends = np.array(pairs, dtype=np.int32).reshape(-1, 2)
    return Edges(names, ends[:, 0], ends[:, 1], weights, graph.is_directed())
