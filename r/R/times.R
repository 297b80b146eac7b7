# Gives a result's times the class that they had in the user's data, so that frames merge.

# `columns` has the roles that the reader gave to the columns, whether it was told them or guessed them.
with_times_of <- function(result, data, options, columns) {
  original <- if (is.null(options[["times"]])) time_column(data, options, columns) else options[["times"]]
  written <- result[["times"]]
  restored <- if (length(original) && length(written)) restore_times(written, unique(original), options[["time_format"]])
  if (is.null(restored)) return(result)
  fields <- setdiff(names(result), c("method", "provenance", "input", "vertices", "distances"))
  result[fields] <- replace_times(unclass(result)[fields], written, restored)
  structure(result, clock = as_clock(written))
}

time_column <- function(data, options, columns) {
  if (!is.data.frame(data)) return(NULL)
  roles <- if (length(columns)) strsplit(columns, ",")[[1]]
  dated <- vapply(data, inherits, TRUE, c("Date", "POSIXt"))
  at <- c(match(options[["time"]], names(data)), which(roles %in% c("time", "start")), which(dated), which(tolower(names(data)) %in% c("time", "date")))
  if (!all(is.na(at))) data[[at[!is.na(at)][1]]]
}

# Reads the engine's times: numbers, dates, or instants in UTC.
as_clock <- function(times) {
  if (!is.character(times)) return(times)
  if (any(grepl("T", times))) .POSIXct(seconds(times), "UTC") else .Date(seconds(times) / 86400)
}

# Reads dates in one order, with or without a time of day and an offset. NA stands for what is no such date.
seconds <- function(texts, order = "%Y-%m-%d") {
  texts <- sub("^(\\d{4}-\\d\\d)$", "\\1-01", sub("^(\\d{4})(\\d\\d)(\\d\\d)$", "\\1-\\2-\\3", trimws(texts)))
  texts <- sub("(\\d)T", "\\1 ", sub("^(\\w+)[./ ](\\w+)[./ ]", "\\1-\\2-", texts))
  texts <- sub("([+-]\\d\\d):(\\d\\d)$", "\\1\\2", texts)
  read <- rep(NA_real_, length(texts))
  for (clock in c(" %H:%M:%OS%z", " %H:%M%z", " %H:%M:%OS", " %H:%M", "")) {
    left <- is.na(read)
    read[left] <- as.numeric(as.POSIXct(strptime(texts[left], paste0(order, clock), tz = "UTC")))
  }
  read
}

# For each value the place of the same among `known`, to within the rounding of the engine's text.
places <- function(values, known, tolerance) {
  sorted <- order(known, na.last = NA)
  below <- findInterval(values + tolerance, known[sorted])
  at <- c(NA, sorted)[below + 1]
  exact <- match(values, known)
  ifelse(is.na(exact), ifelse(abs(known[at] - values) <= tolerance, at, NA_integer_), exact)
}

# Returns NULL where the class cannot hold the times, as when plain numbers were binned into dates.
restore_times <- function(written, original, time_format) {
  if (is.character(original) || is.factor(original)) return(restore_labels(written, original, time_format))
  if (inherits(original, "POSIXt") && is.character(written)) {
    original <- as.POSIXct(original)
    instants <- seconds(written)
    at <- places(instants, as.numeric(original), 0.001)
    return(.POSIXct(ifelse(is.na(at), instants, as.numeric(original)[at]), attr(original, "tzone")))
  }
  if (inherits(original, "Date") && is.character(written)) {
    return(if (any(grepl("T", written))) as_clock(written) else original[rep(1, length(written))] + as.integer(as_clock(written) - as.Date(original[1])))
  }
  if (!is.numeric(written) || !is.numeric(original)) return(NULL)
  if (is.integer(original) && all(written == round(written))) as.integer(written) else as.numeric(written)
}

restore_labels <- function(written, original, time_format) {
  labels <- as.character(original)
  if (is.numeric(written)) {
    at <- match(written, suppressWarnings(as.numeric(sub(",", ".", labels))))
  } else {
    orders <- c("%d-%m-%Y", "%m-%d-%Y", "%d-%m-%y", "%m-%d-%y", "%d-%b-%Y")
    if (any(grepl("^(mdy|M)", time_format))) orders <- orders[c(2, 4)]
    for (order in c("%Y-%m-%d", orders)) {
      at <- places(seconds(written), seconds(labels, order), 0.001)
      if (!anyNA(at)) break
    }
  }
  if (!anyNA(at)) return(original[at])
  # Bins begin at times for which the data have no label.
  if (is.factor(original)) factor(plain(written), plain(written), ordered = is.ordered(original)) else unname(plain(written))
}

replace_times <- function(tree, written, restored, key = "") {
  if (is.list(tree)) {
    for (k in seq_along(tree)) {
      if (!is.null(tree[[k]])) tree[[k]] <- replace_times(tree[[k]], written, restored, if (is.null(names(tree))) key else names(tree)[k])
    }
    return(tree)
  }
  timed <- key %in% c("time", "times", "from", "to", "interval", "candidates", "changedAfter", "judgedUpTo") && all(tree %in% c(written, NA))
  if (timed) restored[match(tree, written)] else tree
}
