graph [
  directed 1
  node [
    id 0
    label "b"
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
    label "a"
  ]
  edge [
    source 0
    target 3
    weight 21.5
  ]
  edge [
    source 0
    target 2
    weight 24.5
  ]
  edge [
    source 1
    target 0
    weight 32.5
  ]
  edge [
    source 2
    target 3
    weight 41.5
  ]
  edge [
    source 2
    target 1
    weight 43.5
  ]
  edge [
    source 3
    target 1
    weight 13.5
  ]
  edge [
    source 3
    target 2
    weight 14.5
  ]
]
