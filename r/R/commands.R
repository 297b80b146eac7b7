# The functions that look at one series.

detect <- reading(function(data, out = NULL, ..., level = NULL, period = NULL, regimes = NULL, add_view = NULL) {
  examine("detect", data, out, given("detect", detect, environment(), also = "view"))
})

monitor <- reading(function(data, out = NULL, ..., run_length = NULL, since = NULL, now = NULL, period = NULL, method = NULL) {
  examine("monitor", data, out, given("monitor", monitor, environment()))
})

analyze <- reading(function(data, out = NULL, ..., embedding = NULL, dissimilarity = NULL, reducer = NULL, statistic = NULL,
                            localizer = NULL, test = NULL, sensitivity = NULL) {
  examine("analyze", data, out, given("analyze", analyze, environment()))
})

examine <- function(command, data, out, options) {
  job <- new_job()
  on.exit(end_job(job))
  folder <- folder_for(out, job)
  words <- flags(saving(with_plugins(reader_options(data, options), job), folder, out))
  files <- as_files(data, job)
  result <- with_engine(function(process) {
    text <- run(process, job, c(command, files, words))
    read_result(folder, text, function(texts) reword(process, job, texts))
  })
  with_times_of(result, data, options)
}
