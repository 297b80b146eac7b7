"""Writes the NumPy, SciPy and MATLAB files of MatrixFilesTest, which hold the series of ReaderCase."""
import numpy as np
from scipy import io, sparse

a = np.array([[[(i != j and (i + 2 * j + t) % 3 != 0) * (10 * i + j + t / 2)
                for j in range(1, 5)] for i in range(1, 5)] for t in range(1, 4)])
np.savez_compressed("stack.npz", A=a, labels=np.array(list("abcd")))
np.savez("several.npz", *a)
for kind in "csr", "csc", "coo", "dia":
    sparse.save_npz(kind + ".npz", sparse.coo_matrix(a[0]).asformat(kind))
sparse.save_npz("bsr.npz", sparse.bsr_matrix(a[0], blocksize=(2, 2)))
io.savemat("array.mat", {"A": a.transpose(1, 2, 0), "n": 4, "title": "abc"}, do_compression=True)
cells = np.empty(3, object)
cells[:] = [sparse.csc_matrix(a[0]), a[1], sparse.csc_matrix(a[2])]
io.savemat("cells.mat", {"data": {"nets": cells, "n": 4}})
structs = np.array([(x, t) for t, x in enumerate(a)], dtype=[("A", object), ("t", object)])
io.savemat("structs.mat", {"s": structs})
cells[:] = [sparse.csc_matrix(a[0] > 0), a[1] > 0, a[2] > 0]
io.savemat("logical.mat", {"A": cells})
