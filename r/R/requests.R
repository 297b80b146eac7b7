# What R says to an engine, and what it makes of the replies.

# Gathers what one call of the package hands over: temporary files, the user's names for them, and functions.
new_job <- function() list2env(list(scratch = scratch_folder(), names = list(), functions = list()))

end_job <- function(job) unlink(job$scratch, recursive = TRUE)

scratch_folder <- function() {
  folder <- tempfile(tmpdir = tempdir(check = TRUE))
  dir.create(folder)
  normalizePath(folder, "/")
}

json <- function(value) as.character(jsonlite::toJSON(value, auto_unbox = TRUE, digits = NA))

# Returns the reply with the `lines` of standard output, and turns errors and warnings into R's. The dots are further keys of the request.
run <- function(process, job, arguments, ...) {
  reply <- ask(process, job, c(list(arguments = I(arguments)), Filter(Negate(is.null), list(...))))
  for (text in reply$warnings) warning(warningCondition(text, class = "netmirror_warning"))
  # With 3, monitor tells a shell of a new alarm.
  if (!reply$status %in% c(0, 3)) fail(reply$error)
  c(reply, list(lines = strsplit(reply$output, "\r?\n")[[1]]))
}

ask <- function(process, job, request) {
  id <- process$requested <- process$requested + 1L
  process$busy <- TRUE
  tell(process, json(c(list(id = id, language = "r"), request, if (length(job$names)) list(names = job$names))))
  repeat {
    reply <- next_reply(process)
    if (!isTRUE(reply[["id"]] == id)) next
    if (!is.null(reply[["call"]])) {
      tell(process, sprintf("{\"id\": %d, \"reply\": %s}", id, call_back(job$functions[[reply$call]], reply$file)))
    } else if (!is.null(reply[["progress"]])) {
      if (interactive()) message(reply$progress)
    } else {
      process$busy <- FALSE
      return(reply)
    }
  }
}

# Writing fails if the engine is gone; the read that follows says why.
tell <- function(process, line) {
  try(silent = TRUE, {
    writeLines(enc2utf8(line), process$requests, useBytes = TRUE)
    flush(process$requests)
  })
}

next_reply <- function(process) {
  pause <- 0.0005
  repeat {
    if (!length(process$unread)) process$unread <- readLines(process$replies, encoding = "UTF-8", warn = FALSE)
    if (length(process$unread)) {
      line <- process$unread[1]
      process$unread <- process$unread[-1]
      if (startsWith(line, "{") && jsonlite::validate(line)) return(jsonlite::parse_json(line))
      if (line == ended_line) {
        said <- c(process$said, readLines(file.path(process$folder, "log"), warn = FALSE))
        fail(paste(c("the engine, which needs Java 17 or later, failed:", utils::tail(said[nzchar(said)], 5)), collapse = "\n"))
      }
      process$said <- utils::tail(c(process$said, line), 5)
    } else {
      Sys.sleep(pause)
      pause <- min(1.1 * pause, 0.05)
    }
  }
}
