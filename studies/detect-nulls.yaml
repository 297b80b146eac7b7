# How often detect reports a lasting change where there is none.
formatVersion: 1
name: detect-nulls
seed: 2027
replicates: 200
grid:
  model:
    office-null: office
    office-quiet-null: {name: office, weekend: 1, shock: 0}
    office-growing-null: {name: office, growth: 0.7}
    walk-null: {name: random-walk, vertices: 500, q: 0.4}
    other-short: {name: office, snapshots: 8}
    other-small: {name: office, vertices: 50, snapshots: 30, level: 0.03}
    other-large-fleeting: {name: office, vertices: 400, snapshots: 42, keep: 0}
    other-long-lasting: {name: office, vertices: 100, snapshots: 350, keep: 0.9}
    other-markov: {name: markov-blocks, rho: 0.9, changesAt: []}
    other-walk: {name: random-walk, vertices: 200, snapshots: 60, q: 0.4}
methods:
  multiview: {localizer: multiview}
