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
    if (isTRUE(names(tree)[k] %in% c("index", "fromIndex", "toIndex"))) {
      tree[[k]] <- tree[[k]] + 1L
    } else if (is.list(tree[[k]])) {
      tree[[k]] <- from_one(tree[[k]])
    }
  }
  tree
}

read_result <- function(folder, text) {
  force(text)
  result <- from_one(jsonlite::read_json(file.path(folder, "result.json"), simplifyVector = TRUE))
  for (key in c("changepoints", "events")) {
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
  structure(c(result, list(vertices = read_table(folder, "vertices.csv", "vertex"), text = text, folder = normalizePath(folder))),
            class = c("netmirror_result", "netmirror"))
}

print.netmirror <- function(x, ...) {
  writeLines(x$text)
  invisible(x)
}

as.data.frame.netmirror_study <- function(x, ...) x$summary

as.data.frame.netmirror_result <- function(x, ...) {
  time <- x$times
  if (is.character(time)) {
    formats <- c("%Y-%m-%dT%H:%M:%OS", "%Y-%m-%dT%H:%M")
    dated <- !grepl("T", time)
    time <- if (all(dated)) as.Date(time) else as.POSIXct(ifelse(dated, paste0(time, "T00:00:00"), time), "UTC", tryFormats = formats)
  }
  curves <- list(curve = x[["curve"]], fitted = x[["fitted"]], volume = x[["volumes"]], score = x[["scores"]])
  do.call(data.frame, c(list(time = time), Filter(length, curves)))
}

plot.netmirror_result <- function(x, ...) {
  frame <- as.data.frame(x)
  shown <- intersect(c("volume", "curve"), names(frame))[1]
  if (is.na(shown)) fail("this method has no curve to plot; report() shows what it has")
  do.call(plot, utils::modifyList(list(x = frame$time, y = frame[[shown]], type = "l", xlab = "time", ylab = shown), list(...)))
  if (!is.null(frame$fitted)) graphics::lines(frame$time, frame$fitted, col = "steelblue")
  graphics::abline(v = frame$time[x$changepoints$index])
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

report <- function(x, open = interactive()) {
  file <- file.path(x$folder, "report.html")
  if (!file.exists(file)) run(c("report", x$folder))
  if (open) utils::browseURL(file)
  invisible(file)
}

repr_html.netmirror <- function(obj, ...) {
  lines <- readLines(report(obj, FALSE), encoding = "UTF-8", warn = FALSE)
  page <- paste(gsub("\"", "&quot;", gsub("&", "&amp;", lines, fixed = TRUE), fixed = TRUE), collapse = "&#10;")
  paste0("<iframe sandbox=\"allow-scripts\" srcdoc=\"", page, "\" style=\"width:100%;height:720px;border:0\"></iframe>")
}

knit_print.netmirror <- function(x, ...) {
  if (knitr::is_html_output()) knitr::asis_output(paste0("\n```{=html}\n", repr_html.netmirror(x), "\n```\n")) else print(x)
}
