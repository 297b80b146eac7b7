needs_engine <- function() skip_if(inherits(try(netmirror:::engine(), silent = TRUE), "try-error"), "no engine is bundled or on the PATH")

# Twenty snapshots whose density jumps after the one numbered `last`.
planted <- function(last = 12) {
  set.seed(1)
  pairs <- t(utils::combn(20, 2))
  do.call(rbind, lapply(1:20, function(time) {
    kept <- stats::runif(nrow(pairs)) < if (time <= last) 0.15 else 0.6
    data.frame(source = pairs[kept, 1], target = pairs[kept, 2], time = time)
  }))
}

edges <- planted()

volumes <- function(series) vapply(series$matrices, function(a) length(a@x), 0)

largest_step <- function(series) which.max(abs(diff(volumes(series))))

# Runs code in another R session, and returns what it prints.
in_new_session <- function(...) {
  file <- tempfile(fileext = ".R")
  writeLines(c(...), file)
  system2(file.path(R.home("bin"), "Rscript"), shQuote(file), stdout = TRUE, timeout = 120)
}
