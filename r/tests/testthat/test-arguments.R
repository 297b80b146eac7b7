test_that("flags that may be repeated are", {
  options <- netmirror:::reader_options(NULL, list(where = list(kind = c("a", "b"), year = 2020), add_view = list("x", list(name = "y", k = 2))))
  expect_equal(netmirror:::flags(options), c("--where=kind=a,b", "--where=year=2020", "--add-view=x", "--add-view=y:k=2"))
})

test_that("view and plugin_path may be given twice", {
  plugins <- tempfile()
  dir.create(file.path(plugins, "META-INF/services"), recursive = TRUE)
  file.create(file.path(plugins, "META-INF/services/org.netmirror.plugin.Plugin"))
  found <- detect(edges, view = "volume", view = "edges", plugin_path = plugins, plugin_path = plugins)
  expect_equal(found$changepoints, detect(edges, view = c("volume", "edges"))$changepoints)
  expect_match(found$provenance$command, "netmirror::detect(edges, view = \"volume\", view = \"edges\", plugin_path = ", fixed = TRUE)
})

test_that("lists may be given in parts, and names that are no roles are labels", {
  plain <- setNames(edges, c("a", "b", "c"))
  for (columns in list(c(a = "source", x = "target", c = "time"), c(a = "source", "target", "time"), c(x = "source=a,target=b,time=c"),
                       c(source = "source", target = "target", time = "time"))) {
    expect_equal(detect(plain, columns = columns)$volumes, as.vector(table(edges$time)))
  }
  days <- as.Date("2024-01-01") + 0:19
  graphs <- lapply(1:20, function(t) replace(matrix(0, 20, 20), as.matrix(edges[edges$time == t, 1:2]), 1))
  expect_equal(detect(graphs, times = days[1:5], times = c(name = days[6]), times = days[7:20], directed = FALSE)$times, days)
  weighted <- transform(edges, weight = rep_len(c(1, 9, 10), nrow(edges)))
  found <- suppressWarnings(detect(weighted, weighted = TRUE, missing = 9, missing = "10"))
  expect_equal(sum(found$volumes), sum(weighted$weight == 1))
})

test_that("the saved result and its report speak of the call", {
  folder <- tempfile()
  found <- detect(edges, folder, level = 0.1, add_view = function(series) dist(sapply(series$matrices, sum)))
  expect_equal(found$provenance$command, sprintf("netmirror::detect(edges, out = \"%s\", level = 0.1, add_view = <function>)", folder))
  expect_equal(found$provenance$inputs$file, "data")
  saved <- c(readLines(file.path(folder, "result.json")), readLines(file.path(folder, "report.html"), warn = FALSE))
  expect_false(any(grepl("\\.rds|--directed", saved)))
  expect_match(do.call(detect, list(edges))$provenance$command, "^netmirror::detect\\(<data.frame of \\d+ x 3>\\)$")
})

test_that("wrong arguments are named", {
  expect_error(detect(edges, levle = 0.1), "no argument 'levle'; did you mean level", class = "netmirror_error")
  expect_error(detect(edges, columns = c("source", time = "t")), "not both")
  expect_error(detect(edges, where = list(kind = "a,b")), "holds a comma")
})

test_that("simulate leaves other objects to stats", {
  fit <- lm(dist ~ speed, cars)
  expected <- stats::simulate(fit, 2, 42)
  expect_equal(simulate(fit, 2, 42), expected)
  expect_equal(simulate(object = fit, nsim = 2, seed = 42), expected)
  expect_equal(simulate(2, object = fit, seed = 42), expected)
  expect_equal(simulate(nsim = 2, fit, seed = 42), expected)
  expect_equal(simulate(model = fit, nsim = 2, seed = 42), expected)
  expect_equal(lapply(list(fit), simulate, 2, seed = 42)[[1]], expected)
  simulate.numeric <- simulate.character <- function(object, nsim = 1, seed = NULL, m = 0, ...) list(object, nsim, seed, m)
  expect_equal(simulate(5, 2, m = 3), list(5, 2, NULL, 3))
  expect_equal(simulate("a"), list("a", 1, NULL, 0))
  count <- 0
  expect_equal(simulate(count <- count + 1)[[1]], 1)
})

needs_engine()

test_that("columns are found by name, whatever their order", {
  frame <- data.frame(t = edges$time, b = edges$target, a = edges$source, w = 2)
  expected <- as.vector(table(edges$time))
  expect_equal(detect(frame, columns = c(source = "a", target = "b", time = "t"))$volumes, expected)
  expect_equal(detect(frame, columns = list(source = "a", target = "b", time = "t"))$volumes, expected)
  expect_equal(detect(frame, columns = c("time", "target", "source", "_"))$volumes, expected)
  expect_true(detect(frame, time = "t", source = "a", target = "b", weight = "w")$input$weighted)
  expect_equal(detect(setNames(edges, c("source", "target", "k")), time = "k")$volumes, expected)
})

test_that("shortened and dotted names work", {
  folder <- tempfile()
  expect_equal(detect(dat = edges, o = folder, no.report = TRUE, time.format = "number")$changepoints$index, 12)
  expect_equal(file.exists(file.path(folder, c("result.json", "report.html"))), c(TRUE, FALSE))
})

test_that("the last axis of a cube is time", {
  cube <- array(0, c(20, 20, 20))
  cube[as.matrix(edges)] <- 1
  expect_equal(detect(cube, directed = FALSE)$volumes, as.vector(table(edges$time)))
})

test_that("the signatures hold every flag", {
  for (command in c("detect", "analyze", "study")) {
    help <- netmirror:::with_engine(function(process) netmirror:::run(process, list(), c(command, "--help"))$lines)
    usage <- help[seq_len(grep("^\\S", help)[2] - 1)]
    flags <- gsub("-", "_", substring(unlist(regmatches(usage, gregexpr("--[a-z-]+", usage))), 3))
    expect_equal(setdiff(flags, c(names(formals(command)), "method", "data", "view", "plugin_path", "missing", "object", "times")), character())
  }
})

test_that("messages speak of arguments and of the data", {
  broken <- transform(edges, time = replace(as.character(time), 5, "soon"))
  said <- c(tryCatch(detect(broken), error = conditionMessage), detect(edges)$input$notes)
  expect_match(said[1], "skip_bad_rows")
  expect_false(any(grepl("--[a-z]|\\.rds", said)))
})

test_that("the bundled engine gets the parallel collector unless another is chosen", {
  before <- Sys.getenv("JAVA_OPTS")
  on.exit(Sys.setenv(JAVA_OPTS = before))
  Sys.setenv(JAVA_OPTS = "")
  expect_true("-XX:+UseParallelGC" %in% netmirror:::bundled_engine("engine"))
  Sys.setenv(JAVA_OPTS = "-XX:+UseSerialGC")
  expect_false("-XX:+UseParallelGC" %in% netmirror:::bundled_engine("engine"))
})
