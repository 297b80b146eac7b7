# Turns R's arguments into the engine's flags.

# Lists what the caller gave to `fun`, whose frame is `frame`. Dots and dashes in a name count as underscores.
# R refuses a named argument twice, so those that may be repeated stand among the dots.
given <- function(command, fun, frame, among_dots) {
  named <- names(formals(fun))
  named <- named[-seq_len(match("...", named))]
  known <- c(named, among_dots)
  dots <- eval(quote(list(...)), frame)
  if (length(dots) && !is_named(dots)) fail("options must be named, as in bin = \"1w\"")
  names(dots) <- gsub("[.-]", "_", names(dots))
  for (name in setdiff(names(dots), known)) {
    near <- known[utils::adist(name, known) <= 2 | startsWith(known, name)]
    fail(command, " has no argument '", name, "'", if (length(near)) paste0("; did you mean ", paste(near, collapse = " or "), "?"))
  }
  options <- Filter(Negate(is.null), c(mget(named, frame), dots))
  for (name in intersect(list_flags, names(options)[duplicated(names(options))])) {
    at <- names(options) == name
    options <- c(options[!at], stats::setNames(list(joined(unname(options[at]))), name))
  }
  options
}

# Values of one class keep it. A mixture, such as a date and a text, goes as text.
joined <- function(values) do.call(c, if (length(unique(lapply(values, class))) == 1) values else lapply(values, plain))

is_named <- function(values) !is.null(names(values)) && all(nzchar(names(values)))

plain <- function(value) {
  if (inherits(value, "POSIXt")) {
    # Formatting cuts fractions of a second off, so half a millisecond makes it round.
    return(sub(".000Z", "Z", format(as.POSIXct(value) + 0.0005, "%Y-%m-%dT%H:%M:%OS3Z", tz = "UTC"), fixed = TRUE))
  }
  if (is.logical(value)) return(tolower(value))
  if (is.numeric(value)) return(vapply(value, format, "", scientific = FALSE, digits = 15, decimal.mark = "."))
  as.character(value)
}

# Writes list(name = "ase", dimension = 2) as ase:dimension=2.
spec <- function(value) {
  if (!is.list(value) && !"name" %in% names(value) || inherits(value, "POSIXlt")) return(plain(value))
  if (!"name" %in% names(value)) return(unlist(lapply(value, spec), use.names = FALSE))
  rest <- value[names(value) != "name"]
  written <- vapply(rest, function(each) {
    text <- paste(spec(each), collapse = ",")
    if (!"name" %in% names(each) && length(each) != 1) paste0("[", text, "]") else if (grepl(",", text)) paste0("(", text, ")") else text
  }, "")
  if (!length(rest)) return(value[["name"]])
  paste0(value[["name"]], if (grepl(":", value[["name"]])) "," else ":", paste0(names(rest), "=", written, collapse = ","))
}

# Writes c(source = "a") as source=a, and list(kind = c("x", "y")) as kind=x,y. Entries with no name stay as they are.
pairs_of <- function(values, argument) {
  keys <- if (is.null(names(values))) character(length(values)) else names(values)
  vapply(seq_along(values), function(k) {
    texts <- plain(values[[k]])
    if (!nzchar(keys[k])) return(paste(texts, collapse = ","))
    if (any(grepl(",", texts))) fail(argument, " cannot take '", texts[grepl(",", texts)][1], "', which holds a comma")
    paste0(keys[k], "=", paste(texts, collapse = ","))
  }, "")
}

# The names in c(a = "time", b = "source", c = "target") are mere labels: the values are roles, or pairs of their own.
without_labels <- function(columns, data) {
  words <- trimws(unlist(strsplit(as.character(unlist(columns)), ",")))
  by_role <- all(names(columns) %in% column_roles) &&
    !(identical(names(columns), words) && is.data.frame(data) && !any(words %in% tolower(names(data))))
  if (!by_role && all(tolower(sub("=.*", "", words)) %in% column_roles)) unname(columns) else columns
}

# Writes `columns` and `where` as the engine reads them, and adds what the data themselves say.
reader_options <- function(data, options, job) {
  table <- options[["vertex_data"]]
  if (!is.null(table)) {
    # Where the first column is the group, the rows' names are the ids.
    if (is.data.frame(table) && (ncol(table) == 1 || identical(names(table)[1], options[["group"]]))) table <- cbind(`(id)` = rownames(table), table)
    options[["vertex_data"]] <- as_files(table, job, "vertex_data")
  }
  roles <- options[names(options) %in% c("time", "source", "target", "weight")]
  for (role in names(roles)) {
    if (!is.character(roles[[role]]) || length(roles[[role]]) != 1) fail(role, " must be the name of one column")
  }
  options[names(roles)] <- NULL
  columns <- c(pairs_of(without_labels(options[["columns"]], data), "columns"), pairs_of(roles, "a column's name"))
  if (length(unique(grepl("=", columns))) > 1) fail("give either every column's role in order, or columns by name, but not both")
  if (length(columns)) options[["columns"]] <- paste(columns, collapse = ",")
  if (length(options[["where"]])) options[["where"]] <- pairs_of(options[["where"]], "where")
  usual <- list(
    directed = if (is.data.frame(data) && isTRUE(attr(data, "directed")) && !isTRUE(options[["undirected"]])) TRUE,
    weighted = if (is.data.frame(data) && isTRUE(attr(data, "weighted")) || "weight" %in% names(roles)) TRUE,
    # Three equal sides do not show which is time. R stacks matrices along the last.
    axes = if (length(dim(data)) == 3 && length(unique(dim(data))) == 1 && is.null(options[["signals"]])) "source,target,time"
  )
  c(Filter(Negate(is.null), usual[setdiff(names(usual), names(options))]), options)
}

flags <- function(options) {
  unlist(Map(function(key, value) {
    flag <- paste0("--", gsub("_", "-", key))
    if (!length(value) || isFALSE(value)) return(if (key == "directed" && isFALSE(value)) "--undirected")
    if (isTRUE(value)) return(flag)
    if (key %in% path_flags) value <- path.expand(unlist(value))
    if (key %in% list_flags) value <- unname(value)
    paste0(flag, "=", if (key %in% repeated_flags) spec(value) else paste(spec(value), collapse = ","))
  }, names(options), options), use.names = FALSE)
}

# The engine reads R's own files, with graphs, matrices and data frames in them.
as_files <- function(data, job, name = "data") {
  if (is.character(data) && is.null(dim(data))) return(normalizePath(data, mustWork = FALSE))
  file <- file.path(job$scratch, paste0("data", if (name != "data") length(job$names), ".rds"))
  saveRDS(data, file, compress = FALSE)
  job$names[[file]] <- name
  file
}

folder_for <- function(out, job) {
  if (!is.null(out)) return(path.expand(out))
  folder <- tempfile("netmirror", dirname(job$scratch))
  job$names[[folder]] <- "the result"
  folder
}

saving <- function(options, folder, out) c(list(out = folder), if (is.null(options[["no_report"]])) list(no_report = is.null(out)), options)
