Creator "igraph version 0.10.2 Sun Dec 20 20:41:36 2026"
Version 1
graph
[
  directed 1
  node
  [
    id 0
    name "c"
  ]
  node
  [
    id 1
    name "d"
  ]
  node
  [
    id 2
    name "a"
  ]
  node
  [
    id 3
    name "b"
  ]
  edge
  [
    source 0
    target 2
    weight 32
  ]
  edge
  [
    source 0
    target 1
    weight 35
  ]
  edge
  [
    source 1
    target 2
    weight 42
  ]
  edge
  [
    source 1
    target 3
    weight 43
  ]
  edge
  [
    source 2
    target 3
    weight 13
  ]
  edge
  [
    source 2
    target 1
    weight 15
  ]
  edge
  [
    source 3
    target 0
    weight 24
  ]
]
