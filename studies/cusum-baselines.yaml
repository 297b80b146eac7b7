# The CUSUM baselines against the mirror, on a jump and on a change of rate.
formatVersion: 1
name: cusum-baselines
seed: 1
replicates: 500
grid:
  model:
    zeroth-order: {name: mean-shift, vertices: 800, snapshots: 16, p: 0.3, q: 0.31, changeAt: 0.375}
    first-order: {name: random-walk, vertices: 800, snapshots: 16, p: 0.4, q: 0.3, changeAt: 0.75}
methods:
  iso-mirror: {embedding: "ase:dimension=1", reducer: "isomap:dimension=2", localizer: linf}
  mirror-cusum: {embedding: "ase:dimension=1", reducer: "cmds:dimension=1", localizer: cusum}
  mirror-slope-cusum: {embedding: "ase:dimension=1", reducer: "cmds:dimension=1", localizer: "cusum:order=1"}
  network-cusum: {localizer: network-cusum}
  rdpg-cusum: {embedding: "ase:dimension=1", localizer: rdpg-cusum}
