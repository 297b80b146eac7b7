graph [
  directed 1
  multigraph 1
  node [
    id 0
    label "a"
  ]
  node [
    id 1
    label "c"
  ]
  node [
    id 2
    label "d"
  ]
  node [
    id 3
    label "b"
  ]
  edge [
    source 0
    target 1
    key 0
    weight 13.5
    time 1
  ]
  edge [
    source 0
    target 1
    key 1
    weight 14.5
    time 3
  ]
  edge [
    source 0
    target 2
    key 0
    weight 14.5
    time 1
  ]
  edge [
    source 0
    target 2
    key 1
    weight 15.0
    time 2
  ]
  edge [
    source 0
    target 3
    key 0
    weight 13.0
    time 2
  ]
  edge [
    source 0
    target 3
    key 1
    weight 13.5
    time 3
  ]
  edge [
    source 1
    target 3
    key 0
    weight 32.5
    time 1
  ]
  edge [
    source 1
    target 3
    key 1
    weight 33.5
    time 3
  ]
  edge [
    source 1
    target 0
    key 0
    weight 32.0
    time 2
  ]
  edge [
    source 1
    target 0
    key 1
    weight 32.5
    time 3
  ]
  edge [
    source 1
    target 2
    key 0
    weight 35.0
    time 2
  ]
  edge [
    source 1
    target 2
    key 1
    weight 35.5
    time 3
  ]
  edge [
    source 2
    target 0
    key 0
    weight 41.5
    time 1
  ]
  edge [
    source 2
    target 0
    key 1
    weight 42.0
    time 2
  ]
  edge [
    source 2
    target 1
    key 0
    weight 43.5
    time 1
  ]
  edge [
    source 2
    target 1
    key 1
    weight 44.5
    time 3
  ]
  edge [
    source 2
    target 3
    key 0
    weight 43.0
    time 2
  ]
  edge [
    source 2
    target 3
    key 1
    weight 43.5
    time 3
  ]
  edge [
    source 3
    target 0
    key 0
    weight 21.5
    time 1
  ]
  edge [
    source 3
    target 0
    key 1
    weight 22.5
    time 3
  ]
  edge [
    source 3
    target 2
    key 0
    weight 24.5
    time 1
  ]
  edge [
    source 3
    target 2
    key 1
    weight 25.5
    time 3
  ]
  edge [
    source 3
    target 1
    key 0
    weight 24.0
    time 2
  ]
  edge [
    source 3
    target 1
    key 1
    weight 24.5
    time 3
  ]
]
