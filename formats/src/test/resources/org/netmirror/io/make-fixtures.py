"""Writes the NumPy files of FormatsTest: the series of make-fixtures.R."""
import numpy as np

t, i, j = np.ogrid[1:4, 1:5, 1:5]
series = ((i != j) & ((i + 2 * j + t) % 3 != 0)) * (10 * i + j + t / 2)
np.save("float64.npy", series)
np.save("fortran-big-endian.npy", np.asfortranarray(series.astype(">f4")))
np.save("time-last.npy", np.ascontiguousarray(series.transpose(1, 2, 0)))
