# The program's side of the protocol of the plugins named external.

serve <- function(fun) {
  if (interactive()) fail("serve belongs in a script that a study names as {name: external, command: [Rscript, FILE]}")
  requests <- file("stdin", "rb")
  on.exit(close(requests))
  send("{\"protocol\": 1, \"ids\": true}")
  while (length(size <- integers(requests, 1))) {
    # What the function prints is log, even if it looks like a message.
    sink(stderr())
    depth <- sink.number()
    reply <- respond(fun, requests, size)
    while (sink.number() >= depth) sink()
    send(reply)
  }
  invisible()
}

# Reads the request whose header has `size` bytes, and returns the reply as JSON.
respond <- function(fun, requests, size) {
  header <- jsonlite::parse_json(rawToChar(readBin(requests, "raw", size)), simplifyVector = TRUE)
  series <- read_series(header, requests)
  id <- header[names(header) == "id"]
  set.seed(header$seed)
  said <- character()
  tryCatch({
    reply <- withCallingHandlers(as_reply(header$task, fun(series)), warning = function(doubt) {
      said <<- union(said, conditionMessage(doubt))
      invokeRestart("muffleWarning")
    })
    said <- union(unlist(reply[["warnings"]]), said)
    jsonlite::toJSON(c(id, reply[!names(reply) %in% c("id", "warnings")], list(warnings = I(said))), auto_unbox = TRUE, digits = I(17))
  }, error = function(failure) jsonlite::toJSON(c(id, list(error = conditionMessage(failure))), auto_unbox = TRUE))
}

send <- function(text) {
  writeLines(paste0("\nnetmirror:", enc2utf8(text)), useBytes = TRUE)
  flush(stdout())
}

integers <- function(stream, count) readBin(stream, "integer", count, size = 4, endian = "little")

# An environment, so that only the form that the function asks for is built.
read_series <- function(header, stream) {
  n <- header$vertices
  rows <- lapply(header$entries, function(count) {
    list(starts = integers(stream, n + 1), columns = integers(stream, count),
         weights = if (header$weighted) readBin(stream, "double", count, endian = "little"))
  })
  series <- list2env(header[intersect(c("seed", "times", "vertices", "directed", "weighted"), names(header))])
  delayedAssign("matrices", lapply(rows, as_matrix, empty_matrix(n), header$directed), assign.env = series)
  delayedAssign("graphs", lapply(rows, as_graph, n, header$directed), assign.env = series)
  series
}

empty_matrix <- function(n) {
  methods::new(methods::getClass("dgCMatrix", where = asNamespace("Matrix")), Dim = c(n, n), p = integer(n + 1))
}

# Compressed rows are the compressed columns of the transpose.
as_matrix <- function(rows, transposed, directed) {
  methods::slot(transposed, "p", check = FALSE) <- rows$starts
  methods::slot(transposed, "i", check = FALSE) <- rows$columns
  methods::slot(transposed, "x", check = FALSE) <- if (is.null(rows$weights)) rep.int(1, length(rows$columns)) else rows$weights
  if (directed) Matrix::t(transposed) else transposed
}

as_graph <- function(rows, n, directed) {
  sources <- rep.int(seq_len(n), diff(rows$starts))
  kept <- directed | sources <= rows$columns
  graph <- igraph::make_graph(c(rbind(sources[kept], rows$columns[kept] + 1L)), n = n, directed = directed)
  if (is.null(rows$weights)) graph else igraph::set_edge_attr(graph, "weight", value = rows$weights[kept])
}

as_reply <- function(task, answer) {
  if (task == "measure") return(measured(answer))
  if (task == "draw" && !(is.list(answer) && all(c("graphs", "changepoints") %in% names(answer)))) {
    stop("a model must return a list with graphs and changepoints")
  }
  if (!is.list(answer)) answer <- if (task == "test") list(pValue = answer) else list(changepoints = answer)
  if (task == "test") answer <- tested(answer)
  for (key in intersect(c("changepoints", "events"), names(answer))) {
    if (length(answer[[key]]) && (!is.numeric(answer[[key]]) || anyNA(answer[[key]]) || any(answer[[key]] < 1))) {
      stop(key, " must be indices of snapshots, from 1")
    }
    answer[[key]] <- I(as.numeric(answer[[key]]) - 1)
  }
  if (task == "draw") c(answer[names(answer) != "graphs"], drawn(answer$graphs)) else answer
}

tested <- function(answer) {
  if (inherits(answer, "htest")) answer <- list(pValue = answer[["p.value"]], statistic = answer[["statistic"]][1])
  p <- answer[["pValue"]]
  if (!is.numeric(p) || length(p) != 1 || is.na(p)) stop("a test must return a p-value, an htest or a list with pValue; the p-value is missing")
  answer[["pValue"]] <- as.numeric(p)
  # JSON has no infinite or missing numbers, and the p-value stands without the statistic.
  statistic <- answer[["statistic"]]
  answer[["statistic"]] <- if (length(statistic) && !all(is.na(statistic) | is.infinite(statistic))) as.vector(statistic)
  answer
}

measured <- function(answer) {
  if (is.list(answer) && !is.data.frame(answer)) answer <- answer[["distances"]]
  distances <- if (!is.null(answer)) unname(as.matrix(answer))
  if (!is.numeric(distances) || nrow(distances) != ncol(distances) || !all(is.finite(distances))) {
    stop("a dissimilarity must return a dist or a square matrix of finite numbers, with a row for each snapshot")
  }
  list(distances = distances)
}

drawn <- function(graphs) {
  matrices <- lapply(graphs, function(graph) {
    if (!inherits(graph, "igraph")) return(graph)
    igraph::as_adjacency_matrix(graph, attr = if (igraph::is_weighted(graph)) "weight")
  })
  if (length(unique(lapply(matrices, function(a) list(unique(dim(a)), rownames(a))))) != 1 || diff(dim(matrices[[1]])) != 0) {
    stop("all graphs must have the same vertices in the same order, and matrices must be square")
  }
  directed <- any(vapply(graphs, function(graph) {
    if (inherits(graph, "igraph")) igraph::is_directed(graph) else any(graph != Matrix::t(graph))
  }, TRUE))
  edges <- lapply(unname(matrices), function(a) {
    at <- Matrix::which(a != 0, arr.ind = TRUE)
    at <- unname(at[directed | at[, 1] < at[, 2], , drop = FALSE])
    list(sources = I(at[, 1] - 1L), targets = I(at[, 2] - 1L), weights = I(as.numeric(a[at])))
  })
  weighted <- any(vapply(edges, function(each) any(each$weights != 1), TRUE))
  list(vertices = nrow(matrices[[1]]), directed = directed, weighted = weighted, graphs = edges)
}
