# Draws a series. Attaching the package masks the generic of stats, so every other use is handed on to it.

simulate <- function(model, ..., seed = 1, sampler = NULL) {
  caller <- parent.frame()
  call <- match.call(function(...) NULL, sys.call(), envir = caller)
  keys <- if (is.null(names(call))) character(length(call) - 1) else names(call)[-1]
  named <- which(nzchar(keys) & startsWith("model", keys))
  if (missing(model) || any(keys %in% c("obj", "obje", "objec", "object")) || length(named) && !all(nzchar(keys))) {
    call[[1]] <- quote(stats::simulate)
    return(eval(call, caller))
  }
  if (is_model(model) && (identical(call[[1]], quote(netmirror::simulate)) || !has_method(model, caller))) {
    return(draw(model, list(...), seed, sampler))
  }
  at <- 1 + c(named, which(!nzchar(keys)))[1]
  # The argument has been evaluated, and must not be again.
  if (is.call(call[[at]])) call[[at]] <- as.call(list(quote(base::quote), model))
  if (length(named)) names(call)[at] <- "object"
  call[[1]] <- quote(stats::simulate)
  eval(call, caller)
}

is_model <- function(model) !is.object(model) && (is.character(model) || is.list(model) && "name" %in% names(model))

has_method <- function(object, caller) {
  any(vapply(.class2(object), function(class) {
    exists(paste0("simulate.", class), caller, mode = "function") ||
      !is.null(utils::getS3method("simulate", class, optional = TRUE, envir = asNamespace("stats")))
  }, TRUE))
}

draw <- function(model, parameters, seed, sampler) {
  if (length(parameters) && !is_named(parameters)) fail("a model's parameters must be named, as in vertices = 200")
  job <- new_job()
  on.exit(end_job(job))
  file <- file.path(job$scratch, "edges.csv")
  job$names[[file]] <- "the series"
  written <- spec(c(if (is.list(model)) model else list(name = model), parameters))
  words <- flags(list(model = written, seed = seed, sampler = sampler, out = file, json = TRUE))
  truth <- jsonlite::fromJSON(with_engine(function(process) run(process, job, c("simulate", words))$output))
  structure(utils::read.csv(file), changepoints = as.integer(truth$changepoints) + 1L, events = as.integer(truth$events) + 1L,
            directed = truth$directed, weighted = truth$weighted)
}
