# The error of the changepoint against m, beside the term of the bound that falls with m.
formatVersion: 1
name: rates-by-snapshots
seed: 1
replicates: 100
model: {name: random-walk, vertices: 800, p: 0.4, q: 0.3}
grid: {snapshots: [8, 16, 32, 64]}
rates:
  - {metric: mae, against: snapshots, stated: -1}
methods:
  mirror: {embedding: "ase:dimension=1", reducer: "cmds:dimension=1", localizer: linf}
