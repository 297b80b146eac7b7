# The paper's comparison table: six curves, each under the same localizer.
formatVersion: 1
name: comparison
seed: 1
replicates: 500
model: {name: random-walk, vertices: 800, snapshots: 16, p: 0.4, q: 0.3, changeAt: 0.5}
methods:
  iso-1: {embedding: "ase:dimension=1", dissimilarity: dmv, reducer: "isomap:dimension=1", localizer: linf}
  iso-2: {embedding: "ase:dimension=1", dissimilarity: dmv, reducer: "isomap:dimension=2", localizer: linf}
  iso-3: {embedding: "ase:dimension=1", dissimilarity: dmv, reducer: "isomap:dimension=3", localizer: linf}
  leiden: {statistic: "modularity:algorithm=leiden", localizer: linf}
  louvain: {statistic: "modularity:algorithm=louvain", localizer: linf}
  sqrt-degree: {statistic: "average-degree:root=true", localizer: linf}
