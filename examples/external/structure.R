# A method on igraph: the largest standardised step in the density, the clustering and the deepest core.
library(igraph)

describe <- function(graph) {
  c(edge_density(graph), transitivity(graph, isolates = "zero"), max(coreness(graph)))
}

localize <- function(series) {
  numbers <- t(sapply(series$graphs, describe))
  numbers[is.na(numbers)] <- 0
  noise <- pmax(apply(diff(numbers), 2, sd), 1e-12)
  m <- nrow(numbers)
  step <- function(k) {
    difference <- colMeans(numbers[1:k, ]) - colMeans(numbers[(k + 1):m, ])
    k * (m - k) * sum((difference / noise)^2)
  }
  splits <- 2:(m - 2)
  splits[which.max(sapply(splits, step))]
}

netmirror::serve(localize)
