"""Writes the NumPy, SciPy and MATLAB files of ArraysTest and SignalMatricesTest."""
import struct
import zlib

import numpy as np
from scipy import io, sparse

a = np.array([[[(i != j and (i + 2 * j + t) % 3 != 0) * (10 * i + j + t / 2)
                for j in range(1, 5)] for i in range(1, 5)] for t in range(1, 4)])
layers = np.stack([a / 4, a * 3 / 4], axis=1)
np.savez_compressed(
    "layers.npz", first=layers, around=np.asfortranarray(layers.transpose(1, 2, 3, 0)),
    tied=np.stack([a / 2, a / 4, a / 4]), long=np.ones((4, 4, 9, 3)), five=np.ones((4, 4, 3, 5)),
    pairs=np.ones((4, 4, 20, 20)), binary=layers > 0, middle=a.transpose(2, 0, 1), cube=np.stack([*a, a[0]]))
io.savemat("layers.mat", {"A": layers.transpose(2, 3, 1, 0)}, do_compression=True)

x = np.array([[1, 4], [0, np.nan], [3, 6]])
np.save("signals.npy", x)
np.savez("signals.npz", x=np.asfortranarray(x), rate=100, layers=layers)
io.savemat("signals.mat", {"x": x, "rate": 100, "t": np.arange(3)})
io.savemat("signals-sparse.mat", {"x": sparse.csc_matrix(x)})
io.mmwrite("signals.mtx", x)
for kind in "csr", "csc", "coo", "dia":
    sparse.save_npz(f"signals-{kind}.npz", sparse.coo_matrix(x).asformat(kind))


def logical_cells(name, order, compressed):
    """Writes sparse logical matrices as MATLAB does: the entries are bytes under the tag of doubles."""
    def element(tag, data):
        if 0 < len(data) <= 4:
            return struct.pack(order + "I", len(data) << 16 | tag) + data.ljust(4, b"\0")
        return struct.pack(order + "II", tag, len(data)) + data + bytes(-len(data) % 8)

    def integers(tag, values):
        return element(tag, struct.pack(f"{order}{len(values)}i", *values))

    def array(flags, shape, label, content):
        return element(14, integers(6, flags) + integers(5, shape) + element(1, label) + content)

    def cell(count):
        m = sparse.csc_matrix(((~np.eye(4, dtype=bool)).cumsum().reshape(4, 4) <= count) & ~np.eye(4, dtype=bool))
        return array([0x205, m.nnz], [4, 4], b"", integers(5, m.indices) + integers(5, m.indptr) + element(9, b"\1" * m.nnz))

    variables = [array([6, 0], [1, 1], b"n", element(9, struct.pack(order + "d", 4))),
                 array([1, 0], [1, 4], b"A", cell(3) + cell(8) + array([6, 0], [0, 0], b"", element(9, b"")) + cell(11))]
    if compressed:
        variables = [struct.pack(order + "II", 15, len(z)) + z for z in map(zlib.compress, variables)]
    with open(name, "wb") as out:
        out.write(b"MATLAB 5.0 MAT-file".ljust(116) + bytes(8) + struct.pack(order + "HH", 0x100, 0x4D49))
        out.write(b"".join(variables))


logical_cells("logical-compressed.mat", "<", True)
logical_cells("logical-big-endian.mat", ">", False)
