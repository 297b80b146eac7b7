"""A kernel changepoint method: the split of the degree vectors with the largest mean discrepancy."""

import numpy as np

import netmirror


def localize(series: netmirror.Series) -> list[int]:
    degrees = np.array([matrix.sum(axis=1) for matrix in series.matrices])
    products = degrees @ degrees.T
    squares = products.diagonal()[:, None] + products.diagonal() - 2 * products
    kernel = np.exp(-squares / max(np.median(squares), 1e-12))
    m = len(series)

    def discrepancy(k: int) -> float:
        contrast = np.where(np.arange(m) < k, 1 / k, -1 / (m - k))
        return float(k * (m - k) * contrast @ kernel @ contrast)

    return [max(range(2, m - 1), key=discrepancy) - 1]


netmirror.serve(localize)
