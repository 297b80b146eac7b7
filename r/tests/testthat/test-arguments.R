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
  expect_match(found$provenance$command, "--view=volume --view=edges", fixed = TRUE)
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
    help <- netmirror:::with_engine(function(process) netmirror:::run(process, list(), c(command, "--help")))
    usage <- help[seq_len(grep("^\\S", help)[2] - 1)]
    flags <- gsub("-", "_", substring(unlist(regmatches(usage, gregexpr("--[a-z-]+", usage))), 3))
    expect_equal(setdiff(flags, c(names(formals(command)), "method", "data", "view", "plugin_path")), character())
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
