# Power of the vertex test, and the coverage and size of its confidence set.
formatVersion: 1
name: vertex-power
seed: 2026
replicates: 2000
model: {name: random-walk, vertices: 500, snapshots: 16, p: 0.4}
grid:
  q: [0.3, 0.35, 0.375, 0.4, 0.45, 0.5]
methods:
  vertex: {embedding: "ase:dimension=1", test: vertex}
