name: simulated
seed: 5
replicates: 3
model: {name: random-walk, snapshots: 10, p: 0.8, q: 0.2}
grid: {vertices: [30, 40]}
metrics: ["f1:margin=2", mirror-error, distance-error]
methods:
  mirror: {reducer: cmds, localizer: linf}
  detect: {localizer: multiview}
  slope: {statistic: density, test: "slope-change:replicates=19"}
  vertex: {embedding: "ase:dimension=1", localizer: gls, test: vertex}
