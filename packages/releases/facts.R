# What the programs of all releases share. .ci/compare-packages runs each as PROGRAM then|now STORE.
#
# A program prints facts, one a line. Each that it prints under its own release ("then") must recur under this checkout ("now").
# STORE is a folder that both runs see. Wording may change, and so may the findings of detect, so a program prints no message
# and plants only changes that no method could miss.

library(netmirror, warn.conflicts = FALSE)
pdf(NULL)
then <- commandArgs(TRUE)[1] == "then"
store <- commandArgs(TRUE)[2]

planted <- function(snapshots, change) lapply(seq_len(snapshots), function(t) igraph::sample_gnp(24, if (t <= change) 0.2 else 0.7))
set.seed(1)
graphs <- planted(20, 12)
dense <- sapply(graphs, igraph::as_adjacency_matrix, sparse = FALSE, simplify = "array")
edges <- setNames(as.data.frame(which(dense > 0 & slice.index(dense, 1) < slice.index(dense, 2), arr.ind = TRUE))[c(3, 1, 2)],
                  c("time", "source", "target"))
days <- as.Date("2024-03-01") + 0:19
design <- list(model = "random-walk:vertices=30", methods = list(gls = list(localizer = "gls")))

say <- function(label, ...) {
  words <- unlist(lapply(list(...), function(value) if (is.double(value) && !is.object(value)) as.character(round(value, 6)) else as.character(value)))
  writeLines(paste(c(paste0(label, ":"), words), collapse = " "))
}

# Says the class of a value and of its parts, each on a line, since a later release may add entries and columns.
types <- function(label, value, depth = 2) {
  say(label, class(value))
  if (!is.list(value) || depth == 0) return(invisible())
  for (key in setdiff(names(value), "warnings")) types(paste0(label, "$", key), value[[key]], if (key == "provenance") 0 else depth - 1)
}

# Says what the engine made of the data.
read <- function(label, result) {
  say(label, unlist(result$input[c("vertices", "snapshots", "edges", "directed", "weighted")]), format(result$times[c(1, length(result$times))], trim = TRUE))
}

raised <- function(call) tryCatch(force(call), error = identity)

warns <- function(call) inherits(tryCatch(call, netmirror_warning = identity), "warning")

plugin_folder <- function() {
  dir.create("plugins/META-INF/services", FALSE, recursive = TRUE)
  file.create("plugins/META-INF/services/org.netmirror.plugin.Plugin")
  "plugins"
}

# Returns what the release saved, with the folders in STORE as it left them. `make` gets the place for those.
stored <- function(make) {
  folders <- file.path(store, "folders")
  untouched <- file.path(store, "untouched")
  if (then) {
    for (folder in c(folders, untouched)) dir.create(folder)
    saveRDS(make(folders), file.path(store, "stored.rds"))
    file.copy(folders, untouched, recursive = TRUE)
  }
  unlink(folders, recursive = TRUE)
  file.copy(file.path(untouched, "folders"), store, recursive = TRUE)
  readRDS(file.path(store, "stored.rds"))
}

# Says the place of each positional argument, and that each named argument of the release is taken.
signatures <- function() {
  exported <- getNamespaceExports("netmirror")
  for (name in exported) {
    arguments <- names(formals(name))
    for (place in seq_len(match("...", c(arguments, "...")) - 1)) say(paste0(name, ", argument ", place), arguments[place])
  }
  methods <- getNamespaceInfo("netmirror", "S3methods")
  for (k in seq_len(nrow(methods))) say("method", methods[k, 1], methods[k, 2])
  file <- file.path(store, "arguments.rds")
  if (then) saveRDS(sapply(intersect(c("detect", "monitor", "analyze", "study"), exported), named_arguments, simplify = FALSE), file)
  released <- readRDS(file)
  for (name in names(released)) {
    stopifnot(length(released[[name]]) > 5, then || !takes(name, "no_such_argument"))
    for (argument in released[[name]]) say(paste(name, "takes", argument), then || takes(name, argument))
  }
}

# The dots take the flags of the command.
named_arguments <- function(name) {
  usage <- system2(Sys.getenv("NETMIRROR"), c(name, "--help"), stdout = TRUE)
  flags <- unlist(regmatches(usage, gregexpr("(?<=\\[--)[a-z-]+", usage, perl = TRUE)))
  union(setdiff(names(formals(name))[-1], "..."), gsub("-", "_", flags))
}

# An argument is taken if the call gets as far with it as without.
takes <- function(name, argument) {
  refusal <- function(more) conditionMessage(raised(do.call(name, c("absent.txt", more))))
  identical(refusal(setNames(list(NULL), argument)), refusal(list()))
}

# Runs all cases, also after one has failed.
check <- function(...) {
  cases <- setNames(list(signatures, ...), c("signatures", as.character(substitute(list(...))[-1])))
  failed <- FALSE
  for (name in names(cases)) {
    tryCatch(suppressWarnings(cases[[name]](), classes = "netmirror_warning"), error = function(failure) {
      message(name, " failed: ", conditionMessage(failure))
      failed <<- TRUE
    })
  }
  quit(status = failed)
}
