# Writes the R files of MatrixFilesTest, which hold the series of ReaderCase.
library(Matrix)
snapshot <- function(t) {
  a <- outer(1:4, 1:4, function(i, j) (i != j & (i + 2 * j + t) %% 3 != 0) * (10 * i + j + t / 2))
  dimnames(a) <- list(letters[1:4], letters[1:4])
  a
}
a <- lapply(1:3, snapshot)
igraphs <- lapply(a, igraph::graph_from_adjacency_matrix, weighted = TRUE)
networks <- lapply(a, network::network, ignore.eval = FALSE, names.eval = "weight")
frame <- do.call(rbind, lapply(1:3, function(t) {
  e <- igraph::as_data_frame(igraphs[[t]])
  data.frame(time = t, source = factor(e$from, letters[4:1]), target = e$to, weight = e$weight)
}))
dates <- tibble::as_tibble(transform(frame, time = as.Date("2020-01-01") + time))
times <- data.table::as.data.table(transform(frame, time = as.POSIXct("2020-01-01", "UTC") + 86400 * time))
wide <- frame
wide$time <- structure(frame$time * 2^-1074, class = "integer64")
nested <- list(Y = simplify2array(a), distance = a[[1]])
nested$Y[1, 1, ] <- c(NA, Inf, 7)
classes <- list(as(a[[1]], "RsparseMatrix"), as(a[[2]], "TsparseMatrix"), Matrix(a[[3]], sparse = FALSE))
dense <- Matrix(a[[1]], sparse = FALSE)
shapes <- list(forceSymmetric(dense), pack(forceSymmetric(dense, "L")), pack(triu(dense)), tril(dense),
               as(forceSymmetric(dense), "TsparseMatrix"), as(as(dense, "CsparseMatrix"), "nMatrix"),
               Diagonal(4), as(c(2L, 3L, 1L, 4L), "pMatrix"))
shapes <- lapply(shapes, function(x) {
  x@Dimnames <- list(NULL, NULL)
  x
})
plain <- lapply(shapes, function(x) as.matrix(x) + 0)
code <- list(compiler::cmpfun(function(x, ...) {
  for (i in x) if (i) print(function(y) y + i)
  x
}),
             sum, `if`, new.env(), stats::sd, .BaseNamespaceEnv, as.environment("package:Matrix"), 1:1e9)
suppressWarnings(save(code, igraphs, networks, frame, dates, times, wide, nested, classes, shapes, plain, file = "workspace.RData"))
for (name in c("igraphs", "networks", "times", "classes")) saveRDS(get(name), paste0(name, ".rds"))
saveRDS(igraph::graph_from_data_frame(frame[c("source", "target", "time", "weight")]), "one-igraph.rds")
saveRDS(transform(frame, time = as.POSIXct(paste0("2020-01-0", time), "Asia/Tokyo")), "midnights.rds")
