# The user's own functions as plugins, which the engine calls back.

# Replaces each function in a tree of options with a plugin that calls it. `path` holds the names that lead to the tree.
with_plugins <- function(tree, job, path = character()) {
  if (is.function(tree)) return(as_plugin(tree, job, path))
  if (!is.list(tree) || is.object(tree)) return(tree)
  for (k in seq_along(tree)) tree[k] <- list(with_plugins(tree[[k]], job, c(path, names(tree)[k])))
  tree
}

as_plugin <- function(fun, job, path) {
  others <- c("embedding", "reducer", "statistic")
  stage <- utils::tail(path[path %in% c("model", function_flags, others)], 1)
  if (!length(stage) || stage %in% others) {
    fail(paste(path, collapse = "$"), " cannot be a function; a localizer, a test, a dissimilarity, a view or a model can")
  }
  label <- gsub("[^A-Za-z0-9_]", "_", paste(setdiff(path, c("methods", "grid", "")), collapse = "_"))
  name <- utils::tail(make.unique(c(names(job$functions), label), "_"), 1)
  job$functions[[name]] <- fun
  c(list(name = "external", command = c("@caller", name, fingerprint(fun))), if (stage == "localizer") list(choosesCount = TRUE))
}

# Answers the request in a file, and leaves the user's random numbers as they were.
call_back <- function(fun, file) {
  state <- globalenv()[[".Random.seed"]]
  requests <- file(file, "rb")
  on.exit({
    close(requests)
    if (is.null(state)) suppressWarnings(rm(".Random.seed", envir = globalenv())) else assign(".Random.seed", state, envir = globalenv())
  })
  respond(fun, requests, integers(requests, 1))
}
