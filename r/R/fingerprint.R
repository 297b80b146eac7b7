# Decides whether a function is the one whose results a saved study holds. In doubt it is not: a stale result is worse than a rerun.

# With these, a function can depend on what its code does not name.
opaque_calls <- c("get", "get0", "mget", "dynGet", "eval", "evalq", "eval.parent", "parse", "source", "sys.source", "load", "readRDS",
                  "readLines", "readBin", "scan", "file", "dget", "read.csv", "read.table", "read.delim", "fread", "read_csv", "system",
                  "system2", "Sys.getenv", "getOption", "options", "globalenv", ".GlobalEnv", "parent.frame", "environment",
                  "library", "require", ".Call", ".C", ".External", ".Fortran")

fingerprint <- function(fun) {
  file <- tempfile()
  on.exit(unlink(file))
  # The name of a temporary file is new each time, and draws nothing from the user's random numbers.
  bytes <- tryCatch(serialize(list(essence(fun, new.env()), RNGkind(), R.version.string), NULL, version = 2),
                    error = function(doubt) serialize(list(file, Sys.time()), NULL))
  writeBin(bytes, file)
  paste0("r", tools::md5sum(file))
}

# Returns plain data that change whenever the value does, or stops if there are none.
essence <- function(value, seen) {
  if (is.function(value)) return(function_essence(value, seen))
  if (is.null(value) || is.symbol(value)) return(value)
  if (!is.list(value) && !is.atomic(value) && !(isS4(value) && typeof(value) == "S4")) stop("the value may change unseen")
  parts <- if (is.list(value)) lapply(unclass(value), essence, seen) else if (is.atomic(value)) value
  list(parts, lapply(attributes(value), essence, seen))
}

function_essence <- function(fun, seen) {
  home <- environment(fun)
  code <- deparse(fun, control = c("keepInteger", "keepNA", "niceNames", "showAttributes", "digits17"))
  if (is.null(home)) return(code)
  if (isNamespace(home)) return(list(code, getNamespaceVersion(home)))
  known <- Position(function(other) identical(other, fun), seen$functions)
  if (!is.na(known)) return(known)
  seen$functions <- c(seen$functions, fun)
  used <- unique(c(unlist(lapply(formals(fun), mentioned)), mentioned(body(fun))))
  if (any(used %in% opaque_calls)) stop("the function reads what it does not name")
  # A generic may reach a method in the workspace.
  workspace <- sort(ls(globalenv()), method = "radix")
  methods <- workspace[vapply(workspace, function(name) any(startsWith(name, paste0(used, "."))), TRUE)]
  list(code, lapply(c(used, methods), function(name) {
    if (endsWith(name, "::")) return(getNamespaceVersion(sub("::", "", name)))
    if (name %in% c("...", paste0("..", 1:9))) {
      return(if (!"..." %in% names(formals(fun)) && exists("...", home)) essence(eval(quote(list(...)), home), seen))
    }
    # A call passes over values that are not functions, so a name can mean two things.
    list(if (!name %in% names(formals(fun))) essence(get0(name, home), seen), essence(get0(name, home, mode = "function"), seen))
  }))
}

# The names in some code, with its strings, which sapply and do.call take as names. A package is listed as "name::".
mentioned <- function(code) {
  if (is.symbol(code) || is.character(code)) return(Filter(function(name) !is.na(name) && nzchar(name), as.character(code)))
  if (!is.call(code) && !is.pairlist(code)) return(NULL)
  operator <- if (is.call(code) && is.symbol(code[[1]])) as.character(code[[1]]) else ""
  if (operator %in% c("::", ":::")) return(c(paste0(code[[2]], "::"), intersect(as.character(code[[3]]), opaque_calls)))
  unlist(lapply(if (operator %in% c("$", "@")) as.list(code)[1:2] else as.list(code), mentioned), use.names = FALSE)
}
