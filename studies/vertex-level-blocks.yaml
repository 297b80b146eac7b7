# The same in several dimensions, with the right embedding dimension and with too small a one.
formatVersion: 1
name: vertex-level-blocks
seed: 2026
replicates: 1000
model: {name: drifting-blocks, vertices: 800, snapshots: 16, p: 0.4, q: 0.4}
grid:
  negative: [0, 1]
  embedding.dimension: [1, 2]
methods:
  vertex: {embedding: ase, test: vertex}
