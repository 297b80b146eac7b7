# The exact mirror of the in-fill model against m. No graph enters these three metrics, so one small draw is enough.
formatVersion: 1
name: rates-in-fill
seed: 1
replicates: 1
model: {name: in-fill, vertices: 100, p: 0.4, q: 0.2}
grid: {snapshots: [32, 64, 128, 256, 512]}
metrics: [eigenvalue, "eigenvalue:rank=2", limit-error]
rates:
  - {metric: eigenvalue, against: snapshots, stated: 1}
  - {metric: "eigenvalue:rank=2", against: snapshots, stated: 0}
  - {metric: limit-error, against: snapshots, stated: -1}
methods:
  degree: {statistic: "average-degree:root=true", localizer: linf}
