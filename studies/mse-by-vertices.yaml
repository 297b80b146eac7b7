# The paper's error against n, on the first mirror coordinate.
formatVersion: 1
name: mse-by-vertices
seed: 1
replicates: 2000
model: {name: random-walk, snapshots: 12, p: 0.4, q: 0.3, changeAt: 0.5}
grid:
  vertices: [200, 800, 1600]
methods:
  mirror: {embedding: "ase:dimension=1", reducer: "cmds:dimension=1", localizer: linf}
