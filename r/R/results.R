read_table <- function(folder, name, text) {
  file <- file.path(folder, name)
  if (!file.exists(file)) return(NULL)
  table <- utils::read.csv(file, colClasses = "character", check.names = FALSE, encoding = "UTF-8", na.strings = "")
  numeric <- setdiff(names(table), text)
  table[numeric] <- lapply(table[numeric], utils::type.convert, as.is = TRUE)
  table
}

from_one <- function(tree) {
  if (!is.list(tree)) return(tree)
  for (k in seq_along(tree)) {
    if (isTRUE(names(tree)[k] %in% c("index", "fromIndex", "toIndex", "changedAfterIndex"))) {
      tree[[k]] <- tree[[k]] + 1L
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

read_result <- function(copy, text, folder) {
  result <- from_one(jsonlite::read_json(file.path(copy, "result.json"), simplifyVector = TRUE))
  if ("alarms" %in% names(result)) result <- with_empty_alarms(result)
  for (key in if (!"alarms" %in% names(result)) c("changepoints", "events")) {
    if (!is.data.frame(result[[key]])) result[[key]] <- data.frame(time = result$times[0], index = integer())
  }
  if ("periods" %in% names(result)) {
    result$periods <- as.integer(unlist(result$periods))
    # Without this entry, $period would match periods.
    result["period"] <- list(result[["period"]])
    if (!is.data.frame(result$episodes)) {
      result$episodes <- data.frame(from = result$times[0], to = result$times[0], fromIndex = integer(), toIndex = integer())
    }
  }
  structure(c(result, list(vertices = read_table(copy, "vertices.csv", "vertex"), text = text, folder = normalizePath(folder))),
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

plot.netmirror_result <- function(x, ...) {
  frame <- as.data.frame(x)
  if (!nrow(frame)) fail("there is no complete snapshot to plot yet")
  if (is.character(frame$time) || is.factor(frame$time)) frame$time <- attr(x, "clock")
  shown <- intersect(c("volume", "curve"), names(frame))[1]
  if (is.na(shown)) fail("this method has no curve to plot; report() shows what it has")
  do.call(plot, utils::modifyList(list(x = frame$time, y = frame[[shown]], type = "l", xlab = "time", ylab = shown), list(...)))
  if (!is.null(frame$fitted)) graphics::lines(frame$time, frame$fitted, col = "steelblue")
  graphics::abline(v = frame$time[c(x$changepoints$index, x$alarms$index)])
  graphics::abline(v = frame$time[x$events$index], lty = 3)
  invisible(x)
}

plot.netmirror_study <- function(x, metric = x$summary$metric[1], ...) {
  rows <- x$summary[x$summary$metric == metric, ]
  if (!nrow(rows)) fail("the study has no metric ", metric)
  labels <- do.call(paste, c(unname(rows[seq_len(match("method", names(rows)))]), sep = ", "))
  graphics::dotchart(rows$mean, labels, xlim = range(rows[c("lower", "mean", "upper")], na.rm = TRUE), xlab = metric, ...)
  graphics::segments(rows$lower, seq_along(labels), rows$upper, seq_along(labels))
  invisible(x)
}

summary.netmirror_result <- function(object, ...) {
  shown <- c("time", "index", "changedAfter", "from", "to", "fromIndex", "toIndex", "kind", "pValue", "volume")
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
