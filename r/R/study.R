# Runs a study that is a file, a shipped suite or a list.

run_study <- function(command, design, out, options, written) {
  call <- call_text(command, design, written, out, options)
  methods <- options[["methods"]]
  options[["methods"]] <- NULL
  job <- new_job()
  on.exit(end_job(job))
  for (k in which(names(options) == "data")) {
    if (is.list(options[[k]])) options[[k]] <- entries(study_data(options[[k]], job))
  }
  if (is.list(design)) {
    design[["methods"]] <- study_methods(c(design[["methods"]], methods))
    input <- json(with_plugins(study_design(design, job), job))
    file <- "-"
  } else {
    options <- c(options, list(method = entries(with_plugins(study_methods(methods), job, "methods"))))
    input <- NULL
    file <- if (utils::file_test("-f", design)) normalizePath(design) else path.expand(design)
  }
  folder <- folder_for(out, job)
  words <- flags(saving(options, folder, out))
  text <- with_engine(function(process) run(process, job, c(command, file, words), input = input, provenance = call)$lines)
  structure(list(summary = read_table(folder, "summary.csv", "method"), replicates = read_table(folder, "replicates.csv", "method"),
                 text = text, folder = normalizePath(folder, mustWork = FALSE)),
            files = held_files(folder), class = c("netmirror_study", "netmirror"))
}

entries <- function(values) vapply(names(values), function(name) paste0(json(name), ": ", json(values[[name]])), "", USE.NAMES = FALSE)

# A function alone is a localizer.
study_methods <- function(methods) {
  if (!length(methods)) return(NULL)
  if (!is.list(methods) || !is_named(methods)) fail("methods must be a named list, as in list(mine = my_function)")
  if (anyDuplicated(names(methods))) fail("two methods are named '", names(methods)[anyDuplicated(names(methods))], "'")
  lapply(methods, function(method) if (is.function(method)) list(localizer = method) else if (is_named(method)) as.list(method) else method)
}

study_design <- function(design, job) {
  if (!is.null(design[["data"]])) design[["data"]] <- study_data(design[["data"]], job)
  # A grid's single value is still a list.
  if (!is.null(design[["grid"]])) design[["grid"]] <- lapply(design[["grid"]], function(values) {
    if (is.list(values)) values else if (is.function(values)) list(values) else I(values)
  })
  design
}

study_data <- function(data, job) {
  if (!is_named(data)) fail("data must be a named list, as in list(mine = list(input = edges, changes = 12))")
  Map(function(entry, name) {
    if (!is.list(entry) || is.null(entry[["input"]])) fail("the data '", name, "' must be a list with an input")
    input <- entry[["input"]]
    names(entry) <- gsub("[.-]", "_", names(entry))
    # A study takes `where` as a map.
    where <- if (is_named(entry[["where"]])) list(where = as.list(entry[["where"]]))
    entry <- c(reader_options(input, entry[!names(entry) %in% c("input", names(where))], job), where)
    names(entry) <- gsub("_", "-", names(entry))
    entry <- lapply(entry, function(value) if (inherits(value, "POSIXt")) plain(value) else value)
    remote <- is.list(input) && !is.data.frame(input) && "sha256" %in% names(input)
    c(list(input = if (remote) input else I(as_files(input, job, name))), entry)
  }, data, names(data))
}
