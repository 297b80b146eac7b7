test_that("a fingerprint follows the code and all that it uses", {
  fingerprint <- netmirror:::fingerprint
  cut <- 1
  inner <- function(x) if (x > cut) inner(x - 1) else x
  outer <- function(series, k = 2) inner(k)
  before <- fingerprint(outer)
  outer(NULL)
  expect_equal(fingerprint(outer), before)
  cut <- 2
  expect_false(fingerprint(outer) == before)
  reading <- function(series) readRDS("settings.rds")
  expect_false(fingerprint(reading) == fingerprint(reading))
})

needs_engine()

small <- list(data = list(planted = list(input = edges, changes = 12, columns = c(time = "time", target = "target", source = "source"))))

test_that("a function is a method, and leaves the random numbers alone", {
  set.seed(3)
  state <- .Random.seed
  result <- study(small, methods = list(mine = largest_step, wrong = function(series) sample(2:4, 1)))
  expect_identical(.Random.seed, state)
  expect_equal(summary(result)$method, c("mine", "wrong"))
  expect_equal(summary(result)$f1[1], 1)
  expect_lt(summary(result)$f1[2], 1)
  unlink(result$folder, recursive = TRUE)
  expect_true(any(grepl("wrong", readLines(report(result, FALSE)))))
})

test_that("a function joins a shipped suite", {
  result <- study("peers", methods = list(mine = function(series) 10), only = "mine", case = "1/0/mine")
  expect_match(paste(result$text, collapse = " "), "estimate\\W+10\\b")
})

test_that("fisher.test, and infinite or missing statistics, give their p-values", {
  counts <- matrix(c(9, 1, 1, 9), 2)
  tests <- list(fisher = function(series) fisher.test(counts), infinite = function(series) list(pValue = 0, statistic = Inf),
                missing = function(series) list(pValue = 0.5, statistic = NA))
  result <- study(list(model = "random-walk:vertices=20", replicates = 2), methods = lapply(tests, function(f) list(test = f)))
  expect_equal(summary(result)$rejection, c(1, 1, 0))
})

test_that("a function is a stage or a view, and may call the package", {
  by_volume <- function(series) dist(volumes(series))
  expect_equal(detect(edges, view = by_volume)$changepoints$index, 12)
  found <- suppressWarnings(analyze(edges, dissimilarity = by_volume, localizer = function(series) detect(series$matrices)$changepoints$index))
  expect_equal(found$changepoints$index, 12)
  expect_error(analyze(edges, localizer = function(series) stop("no luck")), "no luck", class = "netmirror_error")
  expect_error(analyze(edges, embedding = by_volume), "embedding cannot be a function")
})
