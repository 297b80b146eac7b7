# The paper's error of the iso-mirror against its CMDS dimension.
formatVersion: 1
name: mse-by-dimension
seed: 1
replicates: 2000
model: {name: random-walk, p: 0.4, q: 0.3, changeAt: 0.5}
grid:
  vertices: [800, 1600]
  snapshots: [12, 24]
  reducer.dimension: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
methods:
  iso-mirror: {embedding: "ase:dimension=1", reducer: isomap, localizer: linf}
