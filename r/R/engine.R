# Finds and runs the Java program that does all the work.

fail <- function(...) stop(errorCondition(paste0(...), class = "netmirror_error"))

engine <- function() {
  if (nzchar(Sys.getenv("NETMIRROR"))) return(Sys.getenv("NETMIRROR"))
  bundled <- system.file("engine", package = "netmirror")
  if (nzchar(bundled)) {
    home <- Sys.getenv("JAVA_HOME")
    java <- Sys.which(if (nzchar(home)) file.path(home, "bin", "java") else "java")
    if (!nzchar(java)) fail("netmirror needs Java 17 or later, on the PATH or in JAVA_HOME")
    return(c(java, paste0("@", file.path(bundled, "jvm.options")), scan(text = Sys.getenv("JAVA_OPTS"), what = "", quiet = TRUE),
             "-cp", file.path(bundled, "lib", "*"), "org.netmirror.cli.Main"))
  }
  launcher <- Sys.which("netmirror")
  if (!nzchar(launcher)) {
    fail("this package was built without the engine, and no netmirror is on the PATH; install the package ",
         "that packages/build makes, or set NETMIRROR to the launcher of the archive")
  }
  launcher
}

plain <- function(value) {
  if (is.logical(value)) return(tolower(value))
  if (is.numeric(value)) return(vapply(value, format, "", scientific = FALSE, digits = 15))
  as.character(value)
}

# Writes list(name = "ase", dimension = 2) as ase:dimension=2.
spec <- function(value) {
  if (!is.list(value)) return(plain(value))
  rest <- value[names(value) != "name"]
  written <- vapply(rest, function(each) {
    text <- paste(spec(each), collapse = ",")
    if (!is.list(each) && length(each) != 1) paste0("[", text, "]") else if (grepl(",", text)) paste0("(", text, ")") else text
  }, "")
  if (!length(rest)) return(value[["name"]])
  paste0(value[["name"]], if (grepl(":", value[["name"]])) "," else ":", paste0(names(rest), "=", written, collapse = ","))
}

flags <- function(options) {
  if (length(options) && (is.null(names(options)) || !all(nzchar(names(options))))) fail("options must be named, as in bin = \"1w\"")
  unlist(Map(function(key, value) {
    flag <- paste0("--", gsub("[_.]", "-", key))
    if (is.null(value) || isFALSE(value)) return(if (key == "directed" && isFALSE(value)) "--undirected")
    if (isTRUE(value)) return(flag)
    paste0(flag, "=", if (flag %in% c("--view", "--method", "--plugin-path")) spec(value) else paste(spec(value), collapse = ","))
  }, names(options), options), use.names = FALSE)
}

# Returns the lines of standard output, and turns errors and warnings into R's.
run <- function(arguments, stdin = "") {
  out <- tempfile()
  err <- tempfile()
  on.exit(unlink(c(out, err)))
  words <- c(engine(), arguments)
  locale <- if (.Platform$OS.type == "unix" && !l10n_info()[["UTF-8"]]) "LC_ALL=C.UTF-8" else character()
  status <- suppressWarnings(system2(words[1], shQuote(words[-1]), stdout = out, stderr = err, stdin = stdin, env = locale))
  said <- readLines(err, encoding = "UTF-8", warn = FALSE)
  starting <- function(mark) substring(said[startsWith(said, mark)], nchar(mark) + 1)
  for (text in starting("warning: ")) warning(warningCondition(text, class = "netmirror_warning"))
  if (status != 0) {
    errors <- starting("error: ")
    if (!length(errors)) errors <- c("the engine, which needs Java 17 or later, failed:", utils::tail(said, 5))
    fail(paste(errors, collapse = "\n"))
  }
  readLines(out, encoding = "UTF-8", warn = FALSE)
}
