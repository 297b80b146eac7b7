# A method in Python and one in R, beside built-in ones. It needs both packages and --allow-external.
formatVersion: 1
name: three-languages
replicates: 40
model: {name: mean-shift, vertices: 200, snapshots: 16}
methods:
  kernel: {localizer: {name: external, command: [python3, kernel.py]}}
  structure: {localizer: {name: external, command: [Rscript, structure.R]}}
  network-cusum: {localizer: network-cusum}
  segments: {localizer: segments}
