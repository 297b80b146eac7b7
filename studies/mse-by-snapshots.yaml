# The paper's error against m, on the first mirror coordinate.
formatVersion: 1
name: mse-by-snapshots
seed: 1
replicates: 2000
model: {name: random-walk, vertices: 800, p: 0.4, q: 0.3, changeAt: 0.5}
grid:
  snapshots: [16, 24, 32, 40]
methods:
  mirror: {embedding: "ase:dimension=1", reducer: "cmds:dimension=1", localizer: linf}
