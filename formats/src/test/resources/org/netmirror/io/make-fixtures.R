# Writes the R files of FormatsTest: three directed, weighted snapshots on the vertices a to d.
# The edge from i to j at time t weighs 10 i + j + t/2 where i + 2j + t is no multiple of 3.
library(Matrix)
snapshot <- function(t) {
  a <- outer(1:4, 1:4, function(i, j) (i != j & (i + 2 * j + t) %% 3 != 0) * (10 * i + j + t / 2))
  dimnames(a) <- list(letters[1:4], letters[1:4])
  a
}
graphs <- lapply(1:3, snapshot)
note <- data.frame(x = 1:3, f = factor(c("u", "v", "u")))
formula <- y ~ x
save(note, graphs, formula, file = "gzip.RData")
save(graphs, file = "bzip2.rda", compress = "bzip2", version = 2)
saveRDS(simplify2array(graphs), "array-xz.rds", compress = "xz")
saveRDS(setNames(rev(lapply(graphs, as, "CsparseMatrix")), 3:1), "sparse.rds", compress = FALSE)
