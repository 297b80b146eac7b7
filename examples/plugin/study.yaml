# The example's localizer against built-in methods, on the example's model.
formatVersion: 1
name: fading
seed: 1
replicates: 100
model: {name: fading, vertices: 300}
metrics: [mse, lateness]
methods:
  chord: {statistic: "average-degree:root=true", localizer: chord}
  iso-mirror: {embedding: "ase:dimension=1", reducer: "isomap:dimension=2", localizer: linf}
  gls: {embedding: "ase:dimension=1", localizer: gls}
