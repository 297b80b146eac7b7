needs_engine()

test_that("times come back in the class they went in", {
  days <- as.Date("2024-03-01") + 1:20
  kinds <- list(1:20, 1:20 + 0, 1:20 / 10, days, as.POSIXct(paste(days, "09:30:00.25"), tz = "America/New_York"), format(days),
                format(days, "%d/%m/%Y"), sprintf("%02d", 1:20), factor(days), factor(2001:2020))
  for (times in kinds) {
    frame <- transform(edges, time = times[time])
    found <- detect(frame)
    expect_identical(as.data.frame(found)$time, times)
    expect_identical(found$changepoints$time, times[12])
    expect_identical(found$regimes$from, times[c(1, 13)])
    expect_identical(class(found$changepoints$interval[[1]]), class(times))
    expect_identical(found$events$time, times[0])
    expect_equal(nrow(merge(frame, as.data.frame(found))), nrow(frame))
  }
  pdf(NULL)
  on.exit(dev.off())
  expect_identical(plot(found), found)
})

test_that("a result outlives the reuse of its folder, and its session", {
  folder <- tempfile()
  first <- detect(edges, out = folder)
  expect_equal(dirname(report(first, FALSE)), normalizePath(folder))
  page <- readLines(report(first, FALSE))
  expect_equal(detect(planted(7), out = folder, force = TRUE)$changepoints$index, 7)
  expect_identical(readLines(report(first, FALSE)), page)
  file <- tempfile()
  saveRDS(first, file)
  unlink(folder, recursive = TRUE)
  said <- in_new_session(sprintf("x <- readRDS(%s)", deparse(file)), "cat(x$changepoints$index, length(readLines(netmirror::report(x))))")
  expect_equal(said, paste(12, length(page)))
})

test_that("a study's report stays in its folder", {
  result <- study(list(model = "random-walk:vertices=30", methods = list(gls = list(localizer = "gls"))), replicates = 2)
  expect_equal(c(report(result, FALSE), report(result, FALSE)), rep(file.path(result$folder, "report.html"), 2))
})

test_that("a summary lists the changes", {
  expect_equal(summary(detect(edges))$changepoints$index, 12)
  expect_output(print(summary(suppressWarnings(analyze(edges)))), "20 snapshots of 20 vertices")
})
