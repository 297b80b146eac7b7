# The simulations of three other papers, each scored by covering.
formatVersion: 1
name: peers
seed: 2027
replicates: 50
metrics: [covering]
grid:
  model:
    kei-0: markov-blocks
    kei-0.5: {name: markov-blocks, rho: 0.5}
    kei-0.9: {name: markov-blocks, rho: 0.9}
    kei-rdpg: autoregressive-rdpg
    padilla-1: {name: markov-blocks, rho: 0.9, blocks: 4, snapshots: 150, changesAt: [0.34, 0.675]}
    padilla-2: raised-positions
    padilla-3: logistic-positions
    padilla-4: dirichlet-positions
    lad-pure: {name: switching-blocks, redrawn: 0, events: false}
    lad-hybrid: switching-blocks
    lad-resampled: {name: switching-blocks, redrawn: 1}
methods:
  multiview: {localizer: multiview}
  segments: {localizer: segments}
  iso-mirror: {localizer: linf}
  gls: {localizer: gls}
  variogram: {localizer: variogram}
  least-squares: {reducer: cmds, localizer: "least-squares:order=0"}
  cusum: {reducer: cmds, localizer: cusum}
  network-cusum: {localizer: network-cusum}
  rdpg-cusum: {localizer: rdpg-cusum}
