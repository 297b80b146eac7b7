# A program against the R package of release 1.1. Add to it, but change nothing to suit a later release.
# It leaves out the classes of times other than integers, where 1.2 stands.

here <- dirname(sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE)))
source(file.path(here, "facts.R"))

degrees <- function(label, data, ...) {
  found <- analyze(data, statistic = "average-degree", ...)
  read(label, found)
  say(paste(label, "gives"), found$changepoints$index, found$curve[1:2])
  invisible(found)
}

result_of_detect <- function() {
  found <- detect(graphs)
  read("graphs", found)
  say("detect finds", found$changepoints$index, found$regimes$fromIndex, nrow(found$events))
  types("detect", found)
  types("detect as a frame", as.data.frame(found))
  say("detect prints", identical(capture.output(print(found)), found$text), identical(plot(found, main = "volume"), found))
  for (file in dir(found$folder)) say("detect saves", file)
  say("report", report(found, FALSE) == file.path(found$folder, "report.html"), file.exists(report(x = found, open = FALSE)))
  say("report of a plain list", report(c(found, note = "mine"), FALSE) == report(found, FALSE))
  say("notebooks", startsWith(repr::repr_html(found), "<iframe"), identical(capture.output(knitr::knit_print(found)), found$text))
}

arguments_of_detect <- function() {
  table <- transform(edges, time = format(days[time], "%d/%m/%Y"), weight = rep_len(c("9", rep("1,5", 6)), nrow(edges)))
  write.table(table, "table.txt", sep = ";", quote = FALSE, row.names = FALSE, col.names = FALSE)
  found <- detect("table.txt", "kept", columns = c("time", "source", "target", "weight"), separator = ";", decimal = "comma", missing = c(9, 10),
                  time.format = "dmy", bin = "1d", from = days[2], to = "2024-03-19", directed = TRUE, weighted = TRUE, two_mode = TRUE,
                  vertices = "union", level = 0.01, period = "none", regimes = 2, view = "volume", view = list(name = "edges"), seed = 3,
                  force = TRUE, json = TRUE, threads = 1, plugin_path = plugin_folder(), plugin_path = "plugins", verbose = TRUE)
  read("table", found)
  say("table gives", found$changepoints$index, found$volumes[1:2], jsonlite::validate(found$text), class(as.data.frame(found)$time))
  say("out", found$folder == normalizePath("kept"), file.exists("kept/report.html"))
}

one_change <- function() {
  drawn <- simulate(list(name = "random-walk", p = 0.9), vertices = 100, q = 0.1, seed = 7, sampler = "rdpg")
  types("simulate", drawn)
  types("attributes", attributes(drawn))
  say("simulate draws", nrow(drawn), attr(drawn, "changepoints"), dim(simulate(lm(dist ~ speed, cars), 2, seed = 1)))
  found <- analyze(dat = drawn, embedding = list(name = "ase", dimension = 1), dissimilarity = "dmv", reducer = "isomap", localizer = "linf",
                   sensitivity = 2, undirected = TRUE)
  say("analyze finds", found$changepoints$index, found$curve[1:3])
  types("analyze", found)
  types("analyze as a frame", as.data.frame(found))
}

kinds_of_data <- function() {
  types("test", degrees("array", dense, times = 2001:2020, test = "vertex", directed = FALSE)$test)
  degrees("sparse", setNames(lapply(graphs, igraph::as_adjacency_matrix), days), match = "faq")
  degrees("spells", data.frame(start = edges$time, end = edges$time + 1, edges[2:3]), spells = "closed", bin = 1)
}

# The values of a repeated argument add up, in order.
repeated_missing <- function() {
  degrees("missing twice", transform(edges, weight = rep_len(c(1, 9, 10), nrow(edges))), weighted = TRUE, missing = 9, missing = 10)
}

repeated_object <- function() {
  snapshots <- setNames(lapply(1:20, function(t) dense[, , t]), paste0("wave", 1:20))
  save(list = names(snapshots), envir = list2env(snapshots), file = "waves.RData")
  degrees("object twice", "waves.RData", object = paste0("wave", 3:9), object = paste0("wave", 10:18))
}

repeated_times <- function() degrees("times twice", graphs, times = 2001:2010, times = 2021:2030)

# The names of the vector count for nothing: its values are the roles in order.
named_columns <- function() {
  degrees("named columns", setNames(edges, c("a", "b", "c")), columns = c(a = "time", b = "source", c = "target"))
  degrees("misnamed columns", setNames(edges, c("a", "b", "c")), columns = c(c = "time", x = "source", a = "target"))
}

errors <- function() {
  say("too short", class(raised(detect(graphs[1:4]))))
  say("unnamed option", class(raised(detect(graphs, NULL, "1w"))))
  say("warning", warns(detect(graphs, weighted = TRUE)))
}

studies <- function() {
  result <- study(design, replicates = 2, method = "linf: {localizer: linf}", method = "cusum: {localizer: cusum}", engine = "local", threads = 1)
  types("study", result)
  say("study gives", result$summary$method, result$summary$metric, result$summary$mean)
  say("study plots", identical(as.data.frame(result), result$summary), identical(plot(result, "mae"), result))
  say("study's report", c(report(result, FALSE), report(result, FALSE)) == file.path(result$folder, "report.html"))

  jsonlite::write_json(design, "design.yaml", auto_unbox = TRUE)
  say("shard", basename(study("design.yaml", "shard", replicates = 2, shard = "1/2")$folder), file.exists("shard/journal.log"))
  one <- study("design.yaml", case = "1/0/gls")
  say("case", length(one$text) > 0, is.null(one$summary))

  labelled <- study(list(data = list(mine = list(input = graphs, changes = 13)), methods = list(m = list(localizer = "multiview"))))$summary
  say("data in memory", labelled$mean[labelled$metric == "covering"])
}

served_functions <- function() {
  script <- function(name) list(name = "external", command = c("Rscript", file.path(here, "served.R"), name))
  served <- list(model = script("model"), methods = list(mine = list(localizer = script("localizer"), test = script("test"))))
  means <- study(served, replicates = 1, allow_external = TRUE, threads = 1)$summary
  say("served", means$mean[match(c("exact", "rejection"), means$metric)])
}

saved_results <- function() {
  loaded <- stored(function(folders) {
    # These live in the temporary folder of the session, so they are moved.
    lapply(list(detect = detect(setNames(graphs, days)), study = study(design, replicates = 2)), function(result) {
      file.copy(result$folder, folders, recursive = TRUE)
      result$folder <- file.path(folders, basename(result$folder))
      result
    })
  })
  for (label in names(loaded)) {
    result <- loaded[[label]]
    types(paste("saved", label), as.data.frame(result))
    say(paste("saved", label, "works"), identical(capture.output(print(result)), result$text), identical(plot(result), result),
        report(result, FALSE) == file.path(result$folder, "report.html"), file.exists(report(result, FALSE)))
  }
}

check(result_of_detect, arguments_of_detect, one_change, kinds_of_data, repeated_missing, repeated_object, repeated_times,
      named_columns, errors, studies, served_functions, saved_results)
