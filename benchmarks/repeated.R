# The R half of repeated.py: prints the seconds of each call of detect, each on new graphs.
set.seed(1)
detect <- netmirror::detect
for (call in seq_len(as.integer(commandArgs(trailingOnly = TRUE)))) {
  graphs <- lapply(1:20, function(t) igraph::sample_gnp(40, if (t <= 12) 0.1 else 0.3))
  began <- Sys.time()
  found <- detect(graphs)
  cat("seconds", as.numeric(Sys.time() - began, units = "secs"), "\n")
  stopifnot(12 %in% found$changepoints$index)
}
