# Series without a change on which detect does not keep its level.
formatVersion: 1
name: detect-limits
seed: 2028
replicates: 100
grid:
  model:
    twentyfold-growth: {name: office, vertices: 100, growth: 3}
    nearly-empty-weekends: {name: office, vertices: 100, weekend: 0.05}
    large-shocks: {name: office, vertices: 100, weekend: 1, shock: 0.5}
    few-jump-at-random: {name: sticky, vertices: 200, q: 0.98}
methods:
  multiview: {localizer: multiview}
