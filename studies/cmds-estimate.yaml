# That mirror as estimated from 1,500 vertices: the report's points, and the error as coordinates are added.
formatVersion: 1
name: cmds-estimate
seed: 1
replicates: 20
model: {name: random-walk, vertices: 1500, snapshots: 40, p: 0.4, q: 0.2}
grid: {reducer.dimension: [1, 2, 3]}
metrics: [mirror-error]
methods:
  cmds: {embedding: "ase:dimension=1", reducer: cmds, localizer: linf}
