# A script for the plugins named external, as release 1.1 has them. Its argument names the function to serve.

model <- function(series) list(graphs = lapply(1:8, function(t) matrix(c(0, 0, 0, 1 + (t > 3), 0, 0, 0, 1, 0), 3)), changepoints = 3)

localizer <- function(series) {
  stopifnot(length(series$times) == 8, series$vertices == 3, series$directed, series$weighted, is.numeric(series$seed))
  cat("a line for the log")
  which.max(diff(sapply(series$matrices, function(a) a[1, 2])))
}

test <- function(series) igraph::E(series$graphs[[8]])$weight[1] / 100

netmirror::serve(fun = get(commandArgs(TRUE)))
