needs_engine()

# Forty days, whose last five are four times as busy.
days <- as.Date("2024-01-01") + 0:39
set.seed(1)
mail <- do.call(rbind, lapply(1:40, function(day) {
  pairs <- t(utils::combn(30, 2))
  kept <- stats::runif(nrow(pairs)) < if (day <= 35) 0.1 else 0.4
  data.frame(source = pairs[kept, 1], target = pairs[kept, 2], time = days[day])
}))

test_that("a new alarm is no error, and has the user's times and indices from 1", {
  seen <- monitor(mail, since = days[36], run_length = 1e5)
  expect_equal(as.list(seen$alarms[c("time", "index", "changedAfter", "changedAfterIndex")]),
               list(time = days[36], index = 36, changedAfter = days[35], changedAfterIndex = 35))
  expect_equal(as.data.frame(seen)$time, days[1:39])
  expect_output(print(summary(seen)), "alarms:")
  expect_equal(monitor(mail, since = seen$nextSince)$alarms$time, days[0])
})

test_that("silence shows once the present is given", {
  expect_equal(monitor(mail[mail$time <= days[30], ], now = days[34], run_length = 1e5)$alarms$time, days[31])
})

test_that("a short series is still learning", {
  seen <- monitor(mail[mail$time <= days[2], ])
  expect_true(seen$stillLearning)
  expect_equal(c(nrow(seen$alarms), nrow(as.data.frame(seen))), c(0, 0))
})
