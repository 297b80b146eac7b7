# The standard suite. To add a method without editing this file:
#   netmirror study studies/benchmark.yaml --out suite --plugin-path DIR --method 'mine: {localizer: NAME}'
formatVersion: 1
name: benchmark
seed: 2026
replicates: 300
grid:
  # The changes lie off centre, so that a pull towards the middle gains nothing.
  model:
    jump: {name: mean-shift, vertices: 500, p: 0.3, q: 0.32, changeAt: 0.625}
    kink: {name: random-walk, vertices: 500, p: 0.4, q: 0.25, changeAt: 0.625}
    curvature: {name: accelerating-walk, vertices: 500, changeAt: 0.625}
    diffusion: {name: reflecting-walk, vertices: 500, states: 25, p: 0.4, q: 0.15, changeAt: 0.625}
    blocks: {name: drifting-blocks, vertices: 500, p: 0.4, q: 0.3, changeAt: 0.625}
    shuffled: {name: random-walk, vertices: 500, p: 0.4, q: 0.25, changeAt: 0.625, shuffle: 1}
    sparse: {name: random-walk, vertices: 2000, p: 0.4, q: 0.25, changeAt: 0.625, sparsity: 0.05}
    no-change: {name: random-walk, vertices: 500, p: 0.4, q: 0.4}
# Every method takes these where it says nothing itself, an added one too.
defaults: {embedding.dimension: 1, reducer: "isomap:dimension=2"}
methods:
  iso-mirror: {localizer: linf}
  iso-least-squares: {localizer: least-squares}
  squared-mirror: {dissimilarity: "dmv:power=2", reducer: cmds, localizer: least-squares}
  drift: {dissimilarity: drift, reducer: cmds, localizer: least-squares}
  wasserstein: {dissimilarity: wasserstein, reducer: cmds, localizer: least-squares}
  frobenius: {dissimilarity: frobenius, reducer: cmds, localizer: least-squares}
  omnibus: {embedding: omnibus, reducer: cmds, localizer: least-squares}
  uase: {embedding: uase, reducer: cmds, localizer: least-squares}
  lse: {embedding: lse, reducer: cmds, localizer: least-squares}
  gls: {localizer: gls}
  variogram: {localizer: variogram}
  segments: {localizer: segments}
  multiview: {localizer: multiview}
  sqrt-degree: {statistic: "average-degree:root=true", localizer: linf}
  degree-curvature: {statistic: "average-degree:root=true", localizer: "least-squares:order=2"}
  modularity: {statistic: "modularity:algorithm=louvain", localizer: linf}
  mirror-cusum: {reducer: cmds, localizer: cusum}
  network-cusum: {localizer: network-cusum}
  rdpg-cusum: {localizer: rdpg-cusum}
  vertex-test: {test: vertex}
  slope-change-test: {reducer: cmds, test: "slope-change:replicates=199"}
