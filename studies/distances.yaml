# Which distance suits each of the four methods that take any? The other suites give each its best.
formatVersion: 1
name: distances
seed: 903
replicates: 5
metrics: [covering]
grid:
  model:
    kei-0.5: {name: markov-blocks, rho: 0.5}
    kei-0.9: {name: markov-blocks, rho: 0.9}
    kei-rdpg: autoregressive-rdpg
    padilla-2: raised-positions
    padilla-3: logistic-positions
    padilla-4: dirichlet-positions
    lad-hybrid: {name: switching-blocks, vertices: 200}
  dissimilarity: [degrees, frobenius, jaccard, deltacon, netlsd, portrait, dmv]
methods:
  kernel: {localizer: kernel}
  e-divisive: {localizer: e-divisive}
  kerseg: {localizer: kerseg}
  gseg: {localizer: gseg}
