# The errors of d_MV, the mirror and the changepoint against n, beside the bounds of the theorems without their log n.
formatVersion: 1
name: rates-by-vertices
seed: 1
replicates: 100
model: {name: random-walk, snapshots: 16, p: 0.4, q: 0.3}
grid: {vertices: [200, 400, 800, 1600, 3200]}
metrics: ["distance-error:squared=true", mirror-error]
rates:
  - {metric: "distance-error:squared=true", against: vertices, stated: -0.5}
  - {metric: mirror-error, against: vertices, stated: -0.5}
  - {metric: mae, against: vertices, stated: -0.5}
methods:
  mirror: {embedding: "ase:dimension=1", reducer: "cmds:dimension=1", localizer: linf}
