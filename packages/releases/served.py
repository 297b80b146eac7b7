"""A script for the plugins named external, as release 1.1 has them. Its argument names the function to serve."""

import sys

import numpy as np
from scipy import sparse

import netmirror


def model(series):
    assert isinstance(series.seed, int) and isinstance(series.rng, np.random.Generator)
    return {"graphs": [np.array([[0, 1 + (t > 2), 0], [0, 0, 1], [0, 0, 0]]) for t in range(8)], "changepoints": [2]}


def localizer(series):
    assert isinstance(series, netmirror.Series) and sparse.issparse(series.matrices[0]) and series.times.dtype == float
    assert (len(series), series.vertices, series.directed, series.weighted) == (8, 3, True, True)
    print("a line for the log")
    return np.diff([a.sum() for a in series.matrices]).argmax()


def test(series):
    return {"pValue": 0.01, "statistic": 2.5}


netmirror.serve(globals()[sys.argv[1]])
