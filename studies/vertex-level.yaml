# How often the vertex test rejects without a change. A step's mean drift is 0.0225.
formatVersion: 1
name: vertex-level
seed: 2026
replicates: 2000
grid:
  model:
    n-200: {name: random-walk, vertices: 200, q: 0.4}
    n-500: {name: random-walk, vertices: 500, q: 0.4}
    n-1500: {name: random-walk, vertices: 1500, q: 0.4}
    long: {name: random-walk, vertices: 60, snapshots: 80, q: 0.4}
    shock-of-a-step: {name: random-walk, q: 0.4, shock: 0.0225}
    shock-faint: {name: random-walk, q: 0.4, shock: 0.0015}
    curved: {name: accelerating-walk, vertices: 500, p: 0.1, q: 0.1}
methods:
  vertex: {embedding: "ase:dimension=1", test: vertex}
  eigenvectors: {embedding: "ase:dimension=1", test: "vertex:debias=false"}
