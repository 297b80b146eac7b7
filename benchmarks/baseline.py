"""The mirror pipeline in NumPy and SciPy: the baseline that whole processes are timed against.

    baseline.py analyze EDGES.csv RANK COORDINATES [directed]    prints the changepoint
    baseline.py study REPLICATES                                 prints four mean squared errors
"""

import sys
from concurrent.futures import ProcessPoolExecutor

import numpy as np
from scipy import linalg, optimize, sparse
from scipy.sparse import csgraph
from scipy.sparse import linalg as arpack


def embed(adjacency, rank, directed=False):
    """Adjacency spectral embedding with the augmented diagonal."""
    degrees = adjacency @ np.ones(adjacency.shape[0])
    diagonal = degrees / (len(degrees) - 1)
    if sparse.issparse(adjacency):
        adjacency = adjacency + sparse.diags_array(diagonal)
    else:
        adjacency[np.diag_indices_from(adjacency)] = diagonal
    if directed:
        left, values, right = arpack.svds(adjacency, rank, v0=degrees + 1)
        return np.c_[left * np.sqrt(values), right.T * np.sqrt(values)]
    values, vectors = arpack.eigsh(adjacency, rank, v0=degrees + 1e-3, tol=1e-8, ncv=4 * rank + 4)
    return vectors * np.sqrt(np.abs(values))


def squared_distances(positions):
    """Squared d_MV between all pairs of an array of shape (times, vertices, columns)."""
    m, n, d = positions.shape
    flat = positions.transpose(0, 2, 1).reshape(m * d, n)
    gram = flat @ flat.T / n
    if d == 1:
        return np.maximum(np.add.outer(gram.diagonal(), gram.diagonal()) - 2 * np.abs(gram), 0)
    blocks = gram.reshape(m, d, m, d).swapaxes(1, 2)
    norms = np.einsum("ssab->sab", blocks)
    left, _, right = np.linalg.svd(blocks)
    turn = left @ right
    overlap = np.einsum("stab,stac->stbc", turn, blocks)
    misfit = np.einsum("stab,sac,stcd->stbd", turn, norms, turn) + norms - overlap - overlap.swapaxes(2, 3)
    return np.linalg.eigvalsh(misfit)[:, :, -1].clip(0)


def scale(squares, count):
    """The leading coordinates of classical scaling."""
    centred = squares - squares.mean(axis=0)
    centred -= centred.mean(axis=1, keepdims=True)
    m = len(squares)
    values, vectors = linalg.eigh(centred / -2, subset_by_index=(m - count, m - 1))
    return (vectors * np.sqrt(values.clip(0)))[:, ::-1]


def unroll(points):
    """ISOMAP to one dimension on the smallest connected neighbour graph."""
    if points.shape[1] == 1:
        return points[:, 0]
    gaps = np.sqrt(np.square(points[:, None] - points).sum(axis=2))
    for radii in np.sort(gaps, axis=0)[1:]:
        paths = csgraph.dijkstra(gaps * (gaps <= radii), directed=False)
        if np.isfinite(paths).all():
            return scale(paths**2, 1)[:, 0]
    raise ValueError("no neighbour graph is connected")


def knot(times, curve):
    """The index of the first knot whose two-piece line has the smallest largest residual."""
    errors = []
    for time in times[1:-1]:
        offsets = times - time
        design = np.column_stack([np.ones_like(offsets), offsets.clip(max=0), offsets.clip(min=0)])
        rows = np.column_stack([np.vstack([design, -design]), np.full(2 * len(times), -1)])
        errors.append(optimize.linprog([0, 0, 0, 1], rows, np.concatenate([curve, -curve]), bounds=(None, None)).fun)
    return 1 + np.flatnonzero(np.array(errors) < min(errors) + 1e-9 * np.ptp(curve))[0]


def analyze(path, rank, coordinates, directed):
    rows = np.loadtxt(path, dtype=np.int32, delimiter=",", skiprows=1)
    rows = rows[np.argsort(rows[:, 0], kind="stable")]
    starts = np.flatnonzero(np.diff(rows[:, 0], prepend=rows[0, 0] - 1))
    numbers = np.cumsum(np.bincount(rows[:, 1:].ravel()) > 0) - 1
    n = numbers[-1] + 1
    positions = []
    for edges in np.split(rows, starts[1:]):
        edges = edges[edges[:, 1] != edges[:, 2]]
        graph = sparse.csr_array((np.ones(len(edges), bool), (numbers[edges[:, 1]], numbers[edges[:, 2]])), (n, n))
        positions.append(embed((graph if directed else graph + graph.T).astype(float), rank, directed))
    times = rows[starts, 0]
    print(times[knot(times.astype(float), unroll(scale(squared_distances(np.array(positions)), coordinates)))])


def squared_errors(seed, n=800, m=16):
    """One replicate of the comparison study without modularity."""
    random = np.random.default_rng(seed)
    above = np.triu(np.ones((n, n), bool), 1)
    x = np.full(n, 0.1, np.float32)
    positions, degrees = [], []
    for step in range(m):
        x += np.float32(0.9 / m) * (random.random(n) < (0.4 if step < m // 2 else 0.3))
        edges = (random.random((n, n), np.float32) < x[:, None] * x) & above
        degrees.append(2 * np.count_nonzero(edges) / n)
        positions.append(embed((edges | edges.T).astype(float), 1))
    mirror = scale(squared_distances(np.array(positions)), 3)
    curves = [unroll(mirror[:, :count]) for count in (1, 2, 3)] + [np.sqrt(degrees)]
    return [((knot(np.arange(m, dtype=float), curve) + 1 - m // 2) / m) ** 2 for curve in curves]


def study(replicates):
    with ProcessPoolExecutor() as pool:
        print(*np.mean(list(pool.map(squared_errors, range(replicates), chunksize=10)), axis=0))


if __name__ == "__main__":
    if sys.argv[1] == "study":
        study(int(sys.argv[2]))
    else:
        analyze(sys.argv[2], int(sys.argv[3]), int(sys.argv[4]), "directed" in sys.argv[5:])
