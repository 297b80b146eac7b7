needs_engine()
skip_on_os("windows")

current <- function() netmirror:::with_engine(netmirror:::engine_id)

test_that("one engine outlives an error, Ctrl-C while idle, and forked children", {
  detect(edges)
  id <- current()
  expect_error(detect(edges[edges$time < 4, ]), class = "netmirror_error")
  tools::pskill(id, tools::SIGINT)
  found <- parallel::mclapply(c(8, 11), function(last) c(detect(planted(last))$changepoints$index, current()), mc.cores = 2)
  expect_equal(sapply(found, `[`, 1), c(8, 11))
  expect_false(id %in% sapply(found, `[`, 2))
  expect_equal(detect(edges)$changepoints$index, 12)
  expect_equal(current(), id)
})

test_that("Ctrl-C in mid-call ends the engine, and the next call starts another", {
  id <- current()
  interrupting <- function(series) {
    tools::pskill(Sys.getpid(), tools::SIGINT)
    Sys.sleep(30)
  }
  expect_equal(tryCatch(analyze(edges, localizer = interrupting), interrupt = function(signal) "stopped"), "stopped")
  expect_false(tools::pskill(id, 0))
  expect_equal(detect(edges)$changepoints$index, 12)
})

test_that("an engine ends with its session", {
  id <- in_new_session("invisible(netmirror::simulate('random-walk', vertices = 20))", "cat(netmirror:::with_engine(netmirror:::engine_id))")
  expect_false(tools::pskill(as.integer(id), 0))
})

test_that("a launcher that fails is an error with its last words", {
  said <- in_new_session("Sys.setenv(NETMIRROR = '/no/such/launcher')", "cat(tryCatch(netmirror::simulate('random-walk'), error = conditionMessage))")
  expect_match(paste(said, collapse = " "), "needs Java 17.*/no/such/launcher")
})

test_that("without a fifo each call has its own process", {
  said <- in_new_session("options(netmirror.keep_engine = FALSE)", "edges <- netmirror::simulate('random-walk', vertices = 20)",
                         "cat(nrow(edges), nrow(showConnections()))")
  expect_equal(said, paste(nrow(simulate("random-walk", vertices = 20)), 0))
})
