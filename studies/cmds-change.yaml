# The same with a change. The report's lines are the exact mirror.
formatVersion: 1
name: cmds-change
seed: 1
replicates: 1
model: {name: random-walk, vertices: 1500, snapshots: 40, p: 0.4, q: 0.2}
metrics: [distance-error, mirror-error]
methods:
  cmds: {embedding: "ase:dimension=1", reducer: "cmds:dimension=3", localizer: linf}
