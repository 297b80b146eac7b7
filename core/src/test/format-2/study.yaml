formatVersion: 1
name: stored
seed: 5
replicates: 3
model: {name: random-walk, snapshots: 8, p: 0.8, q: 0.2}
sampler: "persistent:keep=0.5"
grid: {vertices: [40, 80]}
defaults: {embedding.dimension: 1}
metrics: [covering, mirror-error]
rates: [{metric: mirror-error, against: vertices, stated: -0.5}]
methods:
  mirror: {reducer: "cmds:dimension=1", localizer: linf}
  vertex: {localizer: gls, test: vertex}
