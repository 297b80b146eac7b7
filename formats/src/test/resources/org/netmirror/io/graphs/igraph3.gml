Creator "igraph version 0.10.2 Sun Dec 20 20:41:36 2026"
Version 1
graph
[
  directed 1
  node
  [
    id 0
    name "d"
  ]
  node
  [
    id 1
    name "a"
  ]
  node
  [
    id 2
    name "b"
  ]
  node
  [
    id 3
    name "c"
  ]
  edge
  [
    source 0
    target 2
    weight 43.5
  ]
  edge
  [
    source 0
    target 3
    weight 44.5
  ]
  edge
  [
    source 1
    target 2
    weight 13.5
  ]
  edge
  [
    source 1
    target 3
    weight 14.5
  ]
  edge
  [
    source 2
    target 1
    weight 22.5
  ]
  edge
  [
    source 2
    target 3
    weight 24.5
  ]
  edge
  [
    source 2
    target 0
    weight 25.5
  ]
  edge
  [
    source 3
    target 1
    weight 32.5
  ]
  edge
  [
    source 3
    target 2
    weight 33.5
  ]
  edge
  [
    source 3
    target 0
    weight 35.5
  ]
]
