# Gives a result's vertices the ids that they had in the user's data, so that frames merge; and the mean graphs of its regimes.

with_ids_of <- function(result, data, columns) {
  ids <- ids_in(data, columns)
  if (is.null(ids)) {
    names <- unique(c(details_of(result)[["vertices"]]$ids, result[["vertices"]]$vertex, result[["edges"]]$source, result[["edges"]]$target))
    # As read.csv would read them.
    ids <- list(names = names, values = if (all(grepl("^(0|-?[1-9][0-9]{0,8})$", names)) && !has_names(data)) as.integer(names) else names)
  }
  if (!is.null(result[["vertices"]])) result$vertices$id <- own_ids(result$vertices$vertex, ids)
  for (end in if (!is.null(result[["edges"]])) c("source", "target")) result$edges[[end]] <- own_ids(result$edges[[end]], ids)
  for (key in c("changepoints", "events", "alarms")) {
    if (!is.null(result[[key]][["vertices"]])) result[[key]]$ids <- lapply(result[[key]]$vertices, function(names) own_ids(as.character(names), ids))
  }
  result
}

# Names of vertices and of rows are text, even where they spell numbers.
has_names <- function(data) {
  first <- if (is.list(data) && !is.object(data) && length(data)) data[[1]] else data
  if (inherits(first, "igraph")) is.character(igraph::vertex_attr(first, "name")) else !is.null(colnames(first))
}

# `columns` has the roles that the reader gave to the columns of a data frame.
ids_in <- function(data, columns) {
  at <- match(c("source", "target"), if (is.data.frame(data) && length(columns)) strsplit(columns, ",")[[1]])
  if (anyNA(at) || any(at > ncol(data))) return(NULL)
  sides <- lapply(at, function(k) unique(data[[k]]))
  names <- lapply(sides, function(side) trimws(if (is.double(side)) sprintf("%.15g", side) else as.character(side)))
  # In two-mode data, the targets have a prefix.
  names[[3]] <- paste("right", names[[2]])
  sides[[3]] <- sides[[2]]
  list(names = unlist(names), values = if (is.numeric(sides[[1]]) && is.numeric(sides[[2]])) unlist(sides) else joined(sides))
}

own_ids <- function(names, ids) {
  at <- match(names, ids$names)
  if (!anyNA(at)) return(unname(ids$values[at]))
  numbers <- suppressWarnings(as.numeric(names))
  if (is.numeric(ids$values) && !anyNA(numbers)) numbers else names
}

held_text <- function(x, name) {
  text <- rawToChar(attr(x, "files")[[name]])
  Encoding(text) <- "UTF-8"
  text
}

details_of <- function(x) if (!is.null(attr(x, "files")[["details.json"]])) jsonlite::parse_json(held_text(x, "details.json"), simplifyVector = TRUE)

regime_graphs <- function(x) {
  if (is.null(attr(x, "files")[["regimes.csv"]])) fail("this result has no mean graphs; detect keeps large ones only with regime_graphs = TRUE")
  if (!requireNamespace("igraph", quietly = TRUE)) fail("the mean graphs need the package igraph")
  folder <- scratch_folder()
  on.exit(unlink(folder, recursive = TRUE))
  writeBin(attr(x, "files")[["regimes.csv"]], file.path(folder, "regimes.csv"))
  ties <- read_table(folder, "regimes.csv", c("state", "source", "target"))
  listed <- details_of(x)$vertices
  vertices <- data.frame(Filter(length, list(name = listed$ids, label = listed[["labels"]], group = listed[["groups"]])))
  lapply(seq_len(nrow(x$regimes)), function(k) {
    graph <- igraph::graph_from_data_frame(ties[ties$regime == k - 1, c("source", "target", "weight")], x$input$directed, vertices)
    igraph::set_graph_attr(graph, "state", x$regimes$state[k])
  })
}
