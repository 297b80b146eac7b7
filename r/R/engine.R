# Finds, starts and stops the Java program that does all the work. Requests go down a pipe, and replies come up a fifo.

fail <- function(...) stop(errorCondition(paste0(...), class = "netmirror_error"))

engine <- function() {
  if (nzchar(Sys.getenv("NETMIRROR"))) return(path.expand(Sys.getenv("NETMIRROR")))
  bundled <- system.file("engine", package = "netmirror")
  if (nzchar(bundled)) return(bundled_engine(bundled))
  launcher <- Sys.which("netmirror")
  if (!nzchar(launcher)) {
    fail("this package was built without the engine, and no netmirror is on the PATH; install the package ",
         "that packages/build makes, or set NETMIRROR to the launcher of the archive")
  }
  unname(launcher)
}

bundled_engine <- function(folder) {
  home <- Sys.getenv("JAVA_HOME")
  java <- Sys.which(if (nzchar(home)) file.path(home, "bin", "java") else "java")
  if (!nzchar(java)) fail("netmirror needs Java 17 or later, on the PATH or in JAVA_HOME")
  chosen <- any(grepl("\\+Use\\w*GC", Sys.getenv(c("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"))))
  # Throughput matters and pauses do not. Java refuses to start with two collectors.
  c(unname(java), paste0("@", file.path(folder, "jvm.options")), if (!chosen) c("-XX:+UseParallelGC", "-XX:MaxNewSize=128m"),
    scan(text = Sys.getenv("JAVA_OPTS"), what = "", quiet = TRUE), "-cp", file.path(folder, "lib", "*"), "org.netmirror.cli.Main")
}

# The idle engines, by the id of the R process that owns them. A forked child leaves its parent's entry alone.
idle <- new.env()

owner <- function() as.character(Sys.getpid())

# An engine keeps the folder and the variables that it started with.
surroundings <- function() list(getwd(), Sys.getenv())

# Lends an engine to `work`. One that is left in mid-request, as by Ctrl-C, is ended.
with_engine <- function(work) {
  process <- take_engine()
  on.exit(if (process$busy || !process$lasting) stop_engine(process) else idle[[owner()]] <- c(process, idle[[owner()]]))
  work(process)
}

take_engine <- function() {
  while (length(waiting <- idle[[owner()]])) {
    process <- waiting[[1]]
    idle[[owner()]] <- waiting[-1]
    if (is_usable(process)) return(process)
    stop_engine(process)
  }
  start_engine()
}

is_usable <- function(process) {
  identical(process$surroundings, surroundings()) && is_ours(process$requests) && is_ours(process$replies) &&
    !ended_line %in% readLines(process$replies, warn = FALSE)
}

# After closeAllConnections(), the number of a connection may belong to another.
is_ours <- function(connection) {
  connection %in% getAllConnections() && identical(attr(getConnection(connection), "conn_id"), attr(connection, "conn_id"))
}

# The shell writes this once the engine is gone, since a reader that never blocks cannot tell silence from the end.
ended_line <- "netmirror-ended"

make_fifos <- function(paths) {
  .Platform$OS.type == "unix" && capabilities("fifo") && !isFALSE(getOption("netmirror.keep_engine")) &&
    !inherits(try(suppressWarnings(for (path in paths) close(fifo(path, "w+"))), silent = TRUE), "try-error")
}

start_engine <- function() {
  words <- paste(shQuote(c(engine(), "engine")), collapse = " ")
  folder <- scratch_folder()
  process <- list2env(list(folder = folder, surroundings = surroundings(), busy = FALSE, requested = 0L, unread = character()))
  process$lasting <- make_fifos(file.path(folder, c("replies", "alive")))
  replies <- file.path(folder, if (process$lasting) "replies" else "replies.txt")
  if (!process$lasting) file.create(replies)
  # A read that blocks could not be interrupted.
  process$replies <- if (process$lasting) fifo(replies, "r", blocking = FALSE) else file(replies, "r", blocking = FALSE)
  process$requests <- pipe(shell_line(words, folder, replies, process$lasting), "w")
  process
}

shell_line <- function(words, folder, replies, lasting) {
  at <- function(name) shQuote(file.path(folder, name))
  if (.Platform$OS.type != "unix") {
    return(sprintf("\"%s >>%s 2>%s & (echo %s)>>%2$s\"", words, shQuote(replies), at("log"), ended_line))
  }
  ending <- sprintf("printf '\\n%s\\n'", ended_line)
  # The terminal sends Ctrl-C to idle engines too. Without a locale, Java cannot open files whose names are not ASCII.
  start <- sprintf("trap '' INT; %sexec >>%s 2>%s;", if (l10n_info()[["UTF-8"]]) "" else "export LC_ALL=C.UTF-8; ", shQuote(replies), at("log"))
  if (!lasting) return(paste(start, words, ";", ending))
  # The engine replaces the shell, so that R is its parent. It holds `alive` open for as long as it lives.
  sprintf("%s echo $$ >%s; (cat %s; %s) & exec 3>%s; exec %s", start, at("pid"), at("alive"), ending, at("alive"), words)
}

engine_id <- function(process) {
  file <- file.path(process$folder, "pid")
  if (file.exists(file)) as.integer(readLines(file, warn = FALSE)) else integer()
}

stop_engine <- function(process) {
  if (is_ours(process$requests)) {
    # Closing waits for the engine, which sees no end of its input while a later child of R holds the pipe too.
    tools::pskill(engine_id(process), tools::SIGTERM)
    try(suppressWarnings(close(process$requests)), silent = TRUE)
  }
  if (is_ours(process$replies)) close(process$replies)
  unlink(process$folder, recursive = TRUE)
}

stop_engines <- function(...) {
  for (process in idle[[owner()]]) stop_engine(process)
  idle[[owner()]] <- NULL
}

.onLoad <- function(...) reg.finalizer(idle, stop_engines, onexit = TRUE)

.onUnload <- function(...) stop_engines()
