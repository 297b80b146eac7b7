# Writes a call as its result records it: the data as the caller wrote them, and the other arguments by their values.

call_text <- function(command, data, written, out, options) {
  first <- if (is.language(written) && !is.character(data) && nchar(deparse1(written)) <= 200) deparse1(written) else shown(data)
  options <- c(Filter(Negate(is.null), list(out = out)), options)
  paste0("netmirror::", command, "(", paste(c(first, labelled(options)), collapse = ", "), ")")
}

labelled <- function(values) {
  keys <- if (is.null(names(values))) character(length(values)) else names(values)
  paste0(ifelse(nzchar(keys), paste(keys, "= "), ""), vapply(values, shown, ""))
}

# Small values are written out, and data are only described.
shown <- function(value) {
  small <- length(value) <= 12 && is.null(dim(value))
  if (small && inherits(value, c("Date", "POSIXt", "factor"))) return(deparse1(plain(value)))
  if (small && (is.atomic(value) || is.null(value))) return(deparse1(value))
  if (small && is.list(value) && !is.object(value)) return(paste0("list(", paste(labelled(value), collapse = ", "), ")"))
  size <- if (is.null(dim(value))) length(value) else dim(value)
  paste0("<", class(value)[1], if (!is.function(value) && !inherits(value, "igraph")) paste(" of", paste(size, collapse = " x ")), ">")
}
