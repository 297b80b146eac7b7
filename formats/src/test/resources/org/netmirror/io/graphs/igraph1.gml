Creator "igraph version 0.10.2 Sun Dec 20 20:41:36 2026"
Version 1
graph
[
  directed 1
  node
  [
    id 0
    name "b"
  ]
  node
  [
    id 1
    name "c"
  ]
  node
  [
    id 2
    name "d"
  ]
  node
  [
    id 3
    name "a"
  ]
  edge
  [
    source 0
    target 3
    weight 21.5
  ]
  edge
  [
    source 0
    target 2
    weight 24.5
  ]
  edge
  [
    source 1
    target 0
    weight 32.5
  ]
  edge
  [
    source 2
    target 3
    weight 41.5
  ]
  edge
  [
    source 2
    target 1
    weight 43.5
  ]
  edge
  [
    source 3
    target 1
    weight 13.5
  ]
  edge
  [
    source 3
    target 2
    weight 14.5
  ]
]
