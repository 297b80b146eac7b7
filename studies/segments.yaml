# Choosing the number of changes: two, or none.
formatVersion: 1
name: segments
seed: 2026
replicates: 1000
grid:
  model:
    two-changes: {name: random-walk, vertices: 800, snapshots: 36, rates: [0.4, 0.2, 0.5]}
    no-change: {name: random-walk, vertices: 800, snapshots: 36, p: 0.4, q: 0.4}
methods:
  segments: {embedding: "ase:dimension=1", localizer: segments}
