# Writes the R files of ArraysTest, RGraphTest and SignalMatricesTest, most with the series of ReaderCase.
# Objects of network, networkDynamic and xts are plain lists and attributes in those packages' layouts.
library(Matrix)
snapshot <- function(t) {
  a <- outer(1:4, 1:4, function(i, j) (i != j & (i + 2 * j + t) %% 3 != 0) * (10 * i + j + t / 2))
  dimnames(a) <- list(letters[1:4], letters[1:4])
  a
}
a <- lapply(1:3, snapshot)
graph <- function(x) igraph::graph_from_adjacency_matrix(x, weighted = TRUE)
g <- lapply(a, graph)

stack <- simplify2array(a)
layers <- array(c(stack / 4, stack * 3 / 4, stack * 0), c(4, 4, 3, 3),
                list(letters[1:4], letters[1:4], 2001:2003, c("trade", "war", "none")))
cube <- array(c(stack, a[[1]]), c(4, 4, 4))
gaps <- list(g[[1]], NA, g[[2]], NULL, g[[3]])
years <- list(`1990` = a[[1]], `1995` = NA_character_, `2000` = a[[2]], `2010` = a[[3]])
blank <- lapply(a, function(x) `dimnames<-`(x, rep(list(c("a", "", "c", NA)), 2)))
blankGraphs <- lapply(g, igraph::set_vertex_attr, "name", value = c("a", "", "c", NA))
renamed <- lapply(g, function(x) igraph::delete_edge_attr(igraph::set_edge_attr(x, "n", value = igraph::E(x)$weight), "weight"))
twice <- lapply(renamed, igraph::set_edge_attr, "m", value = 2)
rings <- lapply(4:6, function(n) igraph::set_vertex_attr(igraph::make_ring(n), "name", value = 1:n))
timed <- igraph::make_graph(c(1, 2, 2, 3, 3, 1), n = 4)
igraph::E(timed)$time <- 1:3
igraph::V(timed)$name <- c("a", NA, "c", "d")
namesakes <- igraph::set_vertex_attr(timed, "name", value = c("a", "a", "c", "d"))

edge <- function(i, j, ..., na = FALSE) list(inl = j, outl = i, atl = list(na = na, ...))
net <- function(edges, class = "network", hyper = FALSE, n = 3) {
  structure(list(mel = edges, gal = list(n = n, directed = TRUE, hyper = hyper),
                 val = lapply(letters[1:3], function(name) list(na = FALSE, vertex.names = name))), class = class)
}
dynamic <- function(...) net(list(...), c("networkDynamic", "network"))
spells <- function(...) matrix(c(...), ncol = 2, byrow = TRUE)
changing <- dynamic(
  edge(1, 2, active = spells(1, 4), weight.active = list(list(5, 7), spells(1, 2, 2, 4))), NULL,
  edge(2, 3, active = spells(1, 2, 3, 4), weight.active = list(list(2), spells(-Inf, Inf))),
  edge(3, 1, active = spells(2, 4), weight = 9), edge(1, 3, active = spells(Inf, Inf)),
  edge(2, 1, active = spells(1, 4), na = TRUE))
uncovered <- dynamic(edge(1, 2, active = spells(1, 4), weight.active = list(list(5, 6), spells(1, 2, 3, 4))),
                     edge(2, 3, active = spells(1, 4), weight = 1))
backwards <- dynamic(edge(1, 2, active = spells(4, 1)))
unobserved <- rep(list(net(list(edge(1, 2), NULL, edge(2, 3, na = TRUE)))), 3)
hyper <- net(list(), hyper = TRUE)
stray <- net(list(edge(1, 7)))
short <- net(list(), n = 5)
save(layers, cube, gaps, years, blank, blankGraphs, renamed, twice, rings, timed, namesakes, changing, uncovered,
     backwards, unobserved, hyper, stray, short, file = "objects.RData", compress = "xz")

odd <- lapply(a, function(x) `dimnames<-`(x, rep(list(c("a b", "\u00e9\\", "\"c\"?", "d")), 2)))
odd[[1]][1, 1] <- NA
odd[[2]][1, 1] <- -Inf
attr(odd, "other") <- list(as.raw(1:3), 1i, NA_character_, "", NA_integer_, NaN, sum, compiler::cmpfun(function(x) x + 1))
saveRDS(odd, "ascii.rds", ascii = TRUE, compress = FALSE)
saveRDS(odd, "hexadecimal.rds", ascii = NA, version = 2)
save(odd, file = "ascii.RData", ascii = TRUE, compress = TRUE)

x <- matrix(c(1, 0, 3, 4, NA, 6), 3, dimnames = list(NULL, c("u", "v")))
named <- `rownames<-`(x, c("2020-01-01", "2020-01-02", "2020-01-03"))
series <- ts(x)
days <- structure(x, class = c("xts", "zoo"), index = structure(86400 * (18262:18264), tzone = "UTC", tclass = "Date"))
dense <- Matrix(x, sparse = FALSE)
csc <- as(dense, "CsparseMatrix")
csr <- as(dense, "RsparseMatrix")
triplets <- as(dense, "TsparseMatrix")
save(x, named, series, days, dense, csc, csr, triplets, file = "signals.RData")
