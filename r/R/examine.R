# The way of every command that examines one series. `written` is the caller's expression for the data.

examine <- function(command, data, out, options, written) {
  job <- new_job()
  on.exit(end_job(job))
  folder <- folder_for(out, job)
  files <- as_files(data, job)
  words <- flags(saving(with_plugins(reader_options(data, options, job), job), folder, out))
  # Another call may replace what is in the folder as soon as this one has ended.
  copy <- file.path(job$scratch, "result")
  reply <- with_engine(function(process) {
    run(process, job, c(command, files, words), provenance = call_text(command, data, written, out, options), copy = copy)
  })
  with_times_of(with_ids_of(read_result(copy, reply$lines, folder), data, reply$columns), data, options, reply$columns)
}
