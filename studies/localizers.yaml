# The localizers past the paper, on a change of drift and on a change of diffusion.
formatVersion: 1
name: localizers
seed: 2026
replicates: 2000
grid:
  model:
    random-walk: {name: random-walk, vertices: 800, snapshots: 16, p: 0.4, q: 0.3}
    reflecting-walk: {name: reflecting-walk, vertices: 800, snapshots: 16, p: 0.4, q: 0.2}
methods:
  gls: {embedding: "ase:dimension=1", localizer: gls}
  variogram: {embedding: "ase:dimension=1", localizer: variogram}
  iso-2-least-squares: {embedding: "ase:dimension=1", reducer: "isomap:dimension=2", localizer: least-squares}
  sqrt-degree: {statistic: "average-degree:root=true", localizer: linf}
