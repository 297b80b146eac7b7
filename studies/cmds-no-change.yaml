# The first three coordinates of the exact mirror of a walk without a change: the report's last figures.
formatVersion: 1
name: cmds-no-change
seed: 1
replicates: 1
model: {name: random-walk, vertices: 1500, snapshots: 40, p: 0.4, q: 0.4}
metrics: [distance-error, mirror-error]
methods:
  cmds: {embedding: "ase:dimension=1", reducer: "cmds:dimension=3", localizer: linf}
