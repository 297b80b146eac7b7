# How soon monitors see a change, against how long they run without a false alarm.
# The report pairs each change with the same model without it. The rivals' limits span the run lengths 200 and 500.
# Beside each rival stands its variant without memory, which is the fastest on a sudden step in the volume.
formatVersion: 1
name: monitoring
seed: 2031
replicates: 64
nullDivisor: 8
metrics: [delay, run-length, "delay:within=2", "delay:within=6"]
grid:
  model:
    office-null: {name: office, snapshots: 2000}
    office-quiet-null: {name: office, snapshots: 2000, weekend: 1, shock: 0}
    office-growing-null: {name: office, snapshots: 2000, growth: 0.7}
    company-null: {name: company, snapshots: 2000}
    hourly-null: {name: hourly, snapshots: 2000}
    office-regroup: {name: office, change: regroup}
    office-level: {name: office, change: level}
    ring: {name: company, change: ring}
methods:
  multiview-100: {monitor: "multiview:runLength=100"}
  multiview-200: {monitor: "multiview:runLength=200"}
  multiview-500: {monitor: "multiview:runLength=500"}
  multiview-2000: {monitor: "multiview:runLength=2000"}
  ewma-2.25: {monitor: "ewma:limit=2.25"}
  ewma-2.5: {monitor: "ewma:limit=2.5"}
  ewma-2.75: {monitor: "ewma:limit=2.75"}
  ewma-3: {monitor: "ewma:limit=3"}
  ewma-3.5: {monitor: "ewma:limit=3.5"}
  ewma-4: {monitor: "ewma:limit=4"}
  ewma-5: {monitor: "ewma:limit=5"}
  ewma-6: {monitor: "ewma:limit=6"}
  ewma-8: {monitor: "ewma:limit=8"}
  ewma-w1-1.75: {monitor: "ewma:limit=1.75,weight=1"}
  ewma-w1-1.9: {monitor: "ewma:limit=1.9,weight=1"}
  ewma-w1-2: {monitor: "ewma:limit=2,weight=1"}
  ewma-w1-2.1: {monitor: "ewma:limit=2.1,weight=1"}
  ewma-w1-2.25: {monitor: "ewma:limit=2.25,weight=1"}
  ewma-w1-2.5: {monitor: "ewma:limit=2.5,weight=1"}
  ewma-w1-3: {monitor: "ewma:limit=3,weight=1"}
  ewma-w1-3.5: {monitor: "ewma:limit=3.5,weight=1"}
  ewma-w1-4: {monitor: "ewma:limit=4,weight=1"}
  ewma-w1-6: {monitor: "ewma:limit=6,weight=1"}
  residual-1.08: {monitor: "residual-cusum:limit=1.08"}
  residual-1.15: {monitor: "residual-cusum:limit=1.15"}
  residual-1.25: {monitor: "residual-cusum:limit=1.25"}
  residual-1.35: {monitor: "residual-cusum:limit=1.35"}
  residual-1.5: {monitor: "residual-cusum:limit=1.5"}
  residual-w1-1.04: {monitor: "residual-cusum:limit=1.04,window=1"}
  residual-w1-1.1: {monitor: "residual-cusum:limit=1.1,window=1"}
  residual-w1-1.2: {monitor: "residual-cusum:limit=1.2,window=1"}
  residual-w1-1.25: {monitor: "residual-cusum:limit=1.25,window=1"}
  residual-w1-1.3: {monitor: "residual-cusum:limit=1.3,window=1"}
  residual-w1-1.5: {monitor: "residual-cusum:limit=1.5,window=1"}
  residual-w1-3: {monitor: "residual-cusum:limit=3,window=1"}
  residual-w1-5: {monitor: "residual-cusum:limit=5,window=1"}
