needs_engine()

set.seed(1)
graphs <- lapply(1:20, function(t) igraph::sample_gnp(40, if (t <= 12) 0.1 else 0.4))

test_that("graphs and sparse matrices give the same change, counted from 1", {
  found <- detect(graphs)
  expect_equal(found$changepoints$index, 12)
  expect_equal(found$regimes$fromIndex, c(1, 13))
  expect_equal(nrow(found$episodes), 0)
  expect_identical(found$periods, integer())
  expect_null(found$period)
  expect_equal(as.data.frame(found)$volume, as.data.frame(detect(lapply(graphs, igraph::as_adjacency_matrix)))$volume)
  expect_output(print(found), "1 lasting change")
  expect_match(netmirror:::repr_html.netmirror(found), "^<iframe[^\n]*</iframe>$")
  pdf(NULL)
  on.exit(dev.off())
  expect_identical(plot(found), found)
})

test_that("a simulated frame is analysed, with dates", {
  edges <- simulate("random-walk", vertices = 300, p = 0.9, q = 0.1)
  edges$time <- as.Date("2024-01-01") + edges$time
  found <- analyze(edges, localizer = "gls")
  expect_equal(found$changepoints$index, attr(edges, "changepoints"))
  expect_s3_class(as.data.frame(found)$time, "Date")
})

test_that("errors and warnings are R's own", {
  expect_error(detect(graphs[1:4]), "at least 8", class = "netmirror_error")
  expect_warning(detect(graphs, weighted = TRUE), "every weight is 1", class = "netmirror_warning")
})

test_that("functions serve as a model, a localizer and a test", {
  script <- function(code) {
    file <- tempfile(fileext = ".R")
    writeLines(paste0("netmirror::serve(function(series) {", code, "})"), file)
    list(name = "external", command = c(file.path(R.home("bin"), "Rscript"), file))
  }
  result <- study(list(
    replicates = 2,
    model = script("list(graphs = lapply(1:8, function(t) matrix(c(0, 0, 0, 1 + (t > 3), 0, 0, 0, 1, 0), 3)), changepoints = 3)"),
    methods = list(mine = list(
      localizer = script("cat('netmirror:{}\\n'); which.max(diff(sapply(series$matrices, function(a) a[1, 2])))"),
      test = script("igraph::E(series$graphs[[8]])$weight[1] / 100")
    ))
  ), allow_external = TRUE)
  means <- setNames(result$summary$mean, result$summary$metric)
  expect_equal(unname(means[c("exact", "rejection")]), c(1, 1))
  pdf(NULL)
  on.exit(dev.off())
  expect_identical(plot(result), result)
})
