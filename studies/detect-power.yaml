# How often detect finds one change to within one snapshot.
formatVersion: 1
name: detect-power
seed: 2027
replicates: 200
metrics: [recall]
grid:
  model:
    office-regroup: {name: office, change: regroup}
    office-level: {name: office, change: level}
    office-churn: {name: office, change: churn}
    walk-kink: {name: random-walk, vertices: 500}
methods:
  multiview: {localizer: multiview}
