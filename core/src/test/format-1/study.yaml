formatVersion: 1
name: stored
seed: 7
replicates: 4
model: {name: random-walk, vertices: 80, snapshots: 8, p: 0.8}
grid:
  q: [0.1, 0.4]
methods:
  iso: {embedding: "ase:dimension=1", dissimilarity: dmv, reducer: "isomap:dimension=2", localizer: linf}
  gls: {embedding: {name: ase, dimension: 1}, localizer: gls, test: vertex}
  slopes: {embedding: "ase:dimension=1", test: "slope-change:replicates=19"}
