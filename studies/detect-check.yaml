# The false alarms and the power of multiview, small enough for every change: .ci/level holds their means to bounds.
formatVersion: 1
name: detect-check
seed: 11
replicates: 500
metrics: [recall]
grid:
  model:
    office-null: {name: office, vertices: 100, level: 0.02}
    quiet-null: {name: office, vertices: 100, snapshots: 50, level: 0.02, weekend: 1, shock: 0}
    company-null: {name: company, vertices: 200}
    walk-null: {name: random-walk, vertices: 200, q: 0.4}
    regroup: {name: office, vertices: 100, snapshots: 42, level: 0.02, change: regroup}
    level: {name: office, vertices: 100, snapshots: 42, level: 0.02, change: level}
    kink: {name: random-walk, vertices: 300}
methods:
  multiview: {localizer: multiview}
