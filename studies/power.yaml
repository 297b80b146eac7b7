# The paper's power curve. All cells share one simulated null, p = q = 0.4.
formatVersion: 1
name: power
seed: 1
replicates: 300
model: {name: random-walk, vertices: 500, snapshots: 16, p: 0.4, changeAt: 0.5}
grid:
  q: [0.20, 0.21, 0.22, 0.23, 0.24, 0.25, 0.26, 0.27, 0.28, 0.29, 0.30, 0.31, 0.32, 0.33,
      0.34, 0.35, 0.36, 0.37, 0.38, 0.39, 0.40, 0.41, 0.42, 0.43, 0.44, 0.45, 0.46, 0.47,
      0.48, 0.49, 0.50, 0.51, 0.52, 0.53, 0.54, 0.55, 0.56, 0.57, 0.58, 0.59, 0.60]
methods:
  slope-change: {embedding: "ase:dimension=1", reducer: "cmds:dimension=1", test: "slope-change:replicates=300"}
