graph [
  directed 1
  node [
    id 0
    label "c"
  ]
  node [
    id 1
    label "d"
  ]
  node [
    id 2
    label "a"
  ]
  node [
    id 3
    label "b"
  ]
  edge [
    source 0
    target 2
    weight 32.0
  ]
  edge [
    source 0
    target 1
    weight 35.0
  ]
  edge [
    source 1
    target 2
    weight 42.0
  ]
  edge [
    source 1
    target 3
    weight 43.0
  ]
  edge [
    source 2
    target 3
    weight 13.0
  ]
  edge [
    source 2
    target 1
    weight 15.0
  ]
  edge [
    source 3
    target 0
    weight 24.0
  ]
]
