# Changes that are easy to overlook, and series without a change that are easy to mistake for one.
# Each model says by how many snapshots an estimate may miss.
formatVersion: 1
name: hard
seed: 2028
replicates: 10
metrics: [f1, recall, vertex-f1]
grid:
  model:
    ring: {name: company, change: ring}
    defect: {name: company, change: defect}
    silent: {name: company, change: silent}
    gradual: {name: company, change: gradual}
    stairs: {name: company, change: stairs}
    parting: parting
    wandering: wandering
    hourly: {name: hourly, change: true}
    company-null: company
    open-null: {name: company, stay: 0.95}
    slow-null: {name: company, keep: 0.98}
    parting-null: {name: parting, p: 0.003, q: 0.003}
    wandering-null: {name: wandering, p: 0.08, q: 0.08}
    hourly-null: hourly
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
  # The paper's method and its variogram always name one date.
  iso-mirror: {localizer: linf}
  variogram: {localizer: variogram}
