# The simulations of three other papers, each scored by covering, and three of them without a change.
formatVersion: 1
name: peers
seed: 2028
replicates: 20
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
    kei-0-null: {name: markov-blocks, changesAt: []}
    kei-0.9-null: {name: markov-blocks, rho: 0.9, changesAt: []}
    padilla-2-null: {name: raised-positions, changesAt: []}
methods:
  multiview: {localizer: multiview}
  # These four take any distance: each gets the degrees, and the best of distances.yaml.
  kernel: {dissimilarity: degrees, localizer: kernel}
  e-divisive: {dissimilarity: degrees, localizer: e-divisive}
  kerseg: {dissimilarity: degrees, localizer: kerseg}
  gseg: {dissimilarity: degrees, localizer: gseg}
  kernel-netlsd: {dissimilarity: netlsd, localizer: kernel}
  e-divisive-netlsd: {dissimilarity: netlsd, localizer: e-divisive}
  kerseg-netlsd: {dissimilarity: netlsd, localizer: kerseg}
  gseg-netlsd: {dissimilarity: netlsd, localizer: gseg}
  pelt: {statistic: average-degree, localizer: pelt}
  lad: {localizer: lad}
  network-wbs: {localizer: network-wbs}
  rdpg-wbs: {embedding: "ase:dimension=10", localizer: rdpg-wbs}
  locality-scan: {localizer: "locality-scan:lasting=true"}
  segments: {localizer: segments}
