detect <- function(data, out = NULL, ...) examine("detect", data, out, list(...))

analyze <- function(data, out = NULL, ...) examine("analyze", data, out, list(...))

simulate <- function(model, ..., seed = 1, sampler = NULL) {
  # Attaching the package masks the generic of stats.
  if (is.object(model)) return(stats::simulate(model, ..., seed = if (!missing(seed)) seed))
  file <- tempfile(fileext = ".csv")
  on.exit(unlink(file))
  written <- spec(c(if (is.list(model)) model else list(name = model), list(...)))
  truth <- jsonlite::fromJSON(run(c("simulate", flags(list(model = written, seed = seed, sampler = sampler, out = file, json = TRUE)))))
  structure(utils::read.csv(file), changepoints = as.integer(truth$changepoints) + 1L, events = as.integer(truth$events) + 1L,
            directed = truth$directed, weighted = truth$weighted)
}

study <- function(design, out = NULL, ...) {
  folder <- folder_for(out)
  words <- flags(c(list(out = folder, no_report = is.null(out)), list(...)))
  if (is.list(design)) {
    scratch <- scratch_folder()
    on.exit(unlink(scratch, recursive = TRUE))
    if (!is.null(design[["data"]])) design[["data"]] <- lapply(design[["data"]], function(entry) {
      entry <- utils::modifyList(implied(entry[["input"]]), entry)
      entry[["input"]] <- I(as_files(entry[["input"]], scratch))
      entry
    })
    # A grid's single value is still a list.
    if (!is.null(design[["grid"]])) design[["grid"]] <- lapply(design[["grid"]], function(values) if (is.list(values)) values else I(values))
    file <- file.path(scratch, "study.json")
    jsonlite::write_json(design, file, auto_unbox = TRUE, digits = NA, pretty = TRUE)
    text <- run(c("study", "-", words), stdin = file)
  } else {
    text <- run(c("study", normalizePath(design, mustWork = FALSE), words))
  }
  structure(list(summary = read_table(folder, "summary.csv", "method"), replicates = read_table(folder, "replicates.csv", "method"),
                 text = text, folder = folder), class = c("netmirror_study", "netmirror"))
}

examine <- function(command, data, out, options) {
  scratch <- scratch_folder()
  on.exit(unlink(scratch, recursive = TRUE))
  folder <- folder_for(out)
  usual <- implied(data)
  options <- c(list(out = folder, no_report = is.null(out)), usual[setdiff(names(usual), names(options))], options)
  read_result(folder, run(c(command, as_files(data, scratch), flags(options))))
}

folder_for <- function(out) if (is.null(out)) tempfile("netmirror") else path.expand(out)

scratch_folder <- function() {
  folder <- tempfile()
  dir.create(folder)
  folder
}

implied <- function(data) {
  if (is.data.frame(data)) Filter(isTRUE, list(directed = attr(data, "directed"), weighted = attr(data, "weighted"))) else list()
}

# The engine reads R's own files, with graphs, matrices and data frames in them.
as_files <- function(data, folder) {
  if (is.character(data) && is.null(dim(data))) return(normalizePath(data, mustWork = FALSE))
  file <- tempfile("series", folder, ".rds")
  saveRDS(data, file, compress = FALSE)
  file
}
