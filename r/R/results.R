read_table <- function(folder, name, text) {
  file <- file.path(folder, name)
  if (!file.exists(file)) return(NULL)
  table <- utils::read.csv(file, colClasses = "character", check.names = FALSE, encoding = "UTF-8", na.strings = "")
  text <- intersect(text, names(table))
  # The engine puts an apostrophe before what a spreadsheet would run as a formula.
  table[text] <- lapply(table[text], sub, pattern = "^'(?='*\\s*[-+=@\t\r])", replacement = "", perl = TRUE)
  numeric <- setdiff(names(table), text)
  table[numeric] <- lapply(table[numeric], utils::type.convert, as.is = TRUE)
  table
}

from_one <- function(tree) {
  if (!is.list(tree)) return(tree)
  for (k in seq_along(tree)) {
    if (isTRUE(names(tree)[k] %in% c("index", "fromIndex", "toIndex", "changedAfterIndex"))) {
      tree[[k]] <- tree[[k]] + 1L
    } else if (identical(names(tree)[k], "compared")) {
      tree[[k]][] <- lapply(tree[[k]], function(side) lapply(if (is.matrix(side)) split(side, row(side)) else side, function(t) as.integer(t) + 1L))
    } else if (is.list(tree[[k]])) {
      tree[[k]] <- from_one(tree[[k]])
    }
  }
  tree
}

# JSON does not say what an empty list is a list of.
with_empty_alarms <- function(result) {
  for (key in c("times", "chart", "volumes")) if (!length(result[[key]])) result[[key]] <- numeric()
  none <- result$times[0]
  if (!is.data.frame(result$alarms)) {
    result$alarms <- data.frame(time = none, index = integer(), changedAfter = none, changedAfterIndex = integer(), views = I(list()),
                                vertices = I(list()), description = character())
  }
  result$alarms$vertices <- lapply(result$alarms$vertices, as.character)
  if (!is.data.frame(result$learning)) result$learning <- data.frame(from = none, to = none, fromIndex = integer(), toIndex = integer())
  result
}

# In a long series, each row stands for a block of snapshots, and is named by its last.
read_distances <- function(result, folder) {
  if (!is.null(result[["dissimilarities"]])) return(structure(result$dissimilarities, dimnames = rep(list(unname(plain(result$times))), 2)))
  file <- file.path(folder, "details.json")
  saved <- if (file.exists(file)) jsonlite::read_json(file)[["distances"]]
  if (is.null(saved)) return(NULL)
  indices <- unlist(saved$lastIndices) + 1L
  half <- matrix(0, length(indices), length(indices), dimnames = rep(list(unname(plain(result$times[indices]))), 2))
  half[upper.tri(half)] <- unlist(saved$lower)
  half + t(half)
}

read_result <- function(copy, text, folder) {
  result <- from_one(jsonlite::read_json(file.path(copy, "result.json"), simplifyVector = TRUE))
  if ("alarms" %in% names(result)) result <- with_empty_alarms(result)
  for (key in if (!"alarms" %in% names(result)) c("changepoints", "events")) {
    if (is.data.frame(result[[key]])) next
    result[[key]] <- data.frame(time = result$times[0], index = integer())
    if ("regimes" %in% names(result)) result[[key]] <- cbind(result[[key]], kind = character(), pValue = numeric(), description = character())
  }
  if ("periods" %in% names(result)) {
    result$periods <- as.integer(unlist(result$periods))
    # Without this entry, $period would match periods.
    result["period"] <- list(result[["period"]])
    if (!is.data.frame(result$episodes)) {
      result$episodes <- data.frame(from = result$times[0], to = result$times[0], fromIndex = integer(), toIndex = integer())
    }
  }
  tables <- list(vertices = read_table(copy, "vertices.csv", c("vertex", "label", "group")),
                 edges = read_table(copy, "edges.csv", c("source", "target")), groups = read_table(copy, "groups.csv", c("source", "target")),
                 distances = read_distances(result, copy))
  structure(c(result, tables["vertices"], Filter(Negate(is.null), tables[-1]), list(text = text, folder = normalizePath(folder))),
            files = held_files(copy), class = c("netmirror_result", "netmirror"))
}

print.netmirror <- function(x, ...) {
  writeLines(x$text)
  invisible(x)
}

as.data.frame.netmirror_study <- function(x, ...) x$summary

as.data.frame.netmirror_result <- function(x, ...) {
  time <- if (is.null(attr(x, "clock"))) as_clock(x$times) else x$times
  curves <- list(curve = x[["curve"]], fitted = x[["fitted"]], volume = x[["volumes"]], score = x[["scores"]], chart = x[["chart"]])
  do.call(data.frame, c(list(time = time), Filter(length, curves)))
}

summary.netmirror_result <- function(object, ...) {
  shown <- c("time", "index", "changedAfter", "from", "to", "fromIndex", "toIndex", "kind", "pValue", "volume", "state")
  tables <- Filter(NROW, unclass(object)[intersect(c("alarms", "changepoints", "events", "episodes", "regimes"), names(object))])
  structure(c(object$input[c("vertices", "snapshots", "edges")], list(finding = object[["finding"]]),
              lapply(tables, function(table) table[intersect(shown, names(table))]), list(warnings = unlist(object[["warnings"]]))),
            class = "summary.netmirror_result")
}

print.summary.netmirror_result <- function(x, ...) {
  writeLines(c(paste(plain(x$snapshots), "snapshots of", plain(x$vertices), "vertices, with", plain(x$edges), "edges in all"), strwrap(x$finding)))
  for (name in names(Filter(is.data.frame, x))) {
    cat("\n", name, ":\n", sep = "")
    print(x[[name]], row.names = FALSE, ...)
  }
  if (length(x$warnings)) writeLines(c("", "warnings:", strwrap(x$warnings, exdent = 2)))
  invisible(x)
}

summary.netmirror_study <- function(object, ...) {
  long <- object$summary
  if (is.null(long)) fail("this study has no table of results")
  keys <- long[seq_len(match("method", names(long)))]
  row <- do.call(paste, c(unname(keys), sep = "\r"))
  wide <- keys[!duplicated(row), , drop = FALSE]
  for (metric in unique(long$metric)) wide[[metric]] <- long$mean[long$metric == metric][match(unique(row), row[long$metric == metric])]
  rownames(wide) <- NULL
  wide
}
