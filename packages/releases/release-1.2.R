# A program against the R package of release 1.2. Add to it, but change nothing to suit a later release.

here <- dirname(sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE)))
source(file.path(here, "facts.R"))

growing <- planted(40, 35)
volumes <- function(series) {
  stopifnot(length(series$graphs) == length(series$times), nrow(series$matrices[[1]]) == series$vertices, !series$directed, !series$weighted)
  sapply(series$matrices, sum)
}
largest_step <- function(series) which.max(abs(diff(volumes(series))))
volume_gap <- function(series) dist(volumes(series))
halves_differ <- function(series) t.test(volumes(series)[1:10], volumes(series)[11:20])

results <- function() {
  for (label in c("detect", "analyze", "monitor")) {
    found <- do.call(label, list(if (label == "monitor") growing else graphs))
    read(paste(label, "reads"), found)
    say(paste(label, "finds"), found$changepoints$index, found$alarms$index)
    types(label, found)
    types(paste(label, "as a frame"), as.data.frame(found))
    types(paste(label, "in summary"), summary(found))
    say(paste(label, "prints"), identical(capture.output(print(found)), found$text), length(capture.output(print(summary(found)))) > 0,
        identical(plot(found, main = label), found))
    for (file in dir(found$folder)) say(paste(label, "saves"), file)
  }
  types("no alarm", monitor(growing[1:30])$alarms)
}

reports <- function() {
  first <- detect(graphs, "reused", no_report = TRUE)
  say("report", report(first, FALSE) == normalizePath("reused/report.html"), startsWith(repr::repr_html(first), "<iframe"))
  second <- detect(rev(graphs), out = "reused", force = TRUE)
  say("a reused out", second$changepoints$index, dirname(c(report(x = first, open = FALSE), report(second, FALSE))) == second$folder)
}

arguments_of_the_reader <- function() {
  table <- data.frame(t = format(days[edges$time], "%d/%m/%Y"), a = edges$source, b = edges$target,
                      w = rep_len(c("9", rep("1,5", 6)), nrow(edges)), kind = rep_len(c("chat", rep("mail", 10)), nrow(edges)))
  table$t[50] <- "soon"
  write.table(table, "table.txt", sep = ";", quote = FALSE, row.names = FALSE)
  first <- dense[, , 1:10]
  save(first, dense, file = "arrays.RData")
  calls <- list(
    table = list("table.txt", time = "t", source = "a", target = "b", weight = "w", separator = ";", decimal = "comma", missing = c(9, 10),
                 time.format = "dmy", bin = "1d", from = days[2], to = "2024-03-19", directed = TRUE, two_mode = TRUE, vertices = "union",
                 where = list(kind = "mail"), skip_bad_rows = TRUE, seed = 3, force = TRUE, no_report = TRUE, json = TRUE, threads = 1,
                 plugin_path = plugin_folder(), plugin_path = "plugins", verbose = TRUE),
    spells = list(data.frame(x = edges$time, y = edges$time + 1, a = edges$source, b = edges$target),
                  columns = c(source = "a", target = "b", start = "x", end = "y"), spells = "closed", bin = 1),
    listed = list(setNames(edges, c("t", "a", "b")), columns = list(time = "t", source = "a", target = "b")),
    swapped = list(setNames(edges, c("source", "time", "target")), columns = c(time = "source", source = "time", target = "target")),
    file = list("arrays.RData", object = "dense", times = 2001:2020, undirected = TRUE),
    layers = list(array(c(dense, 2 * dense), c(dim(dense), 2)), axes = c("source", "target", "time", "layer"), layers = 2, weighted = TRUE),
    signals = list(matrix(rnorm(1200), 200), signals = "correlation", window = 10),
    sparse = list(setNames(lapply(graphs, igraph::as_adjacency_matrix), days))
  )
  for (label in names(calls)) {
    for (command in c("detect", "monitor", "analyze")) read(paste(command, "of", label), do.call(command, calls[[label]]))
  }
  read("match", analyze(graphs, match = "faq"))
}

arguments_of_the_commands <- function() {
  found <- detect(graphs, level = 0.01, period = "none", regimes = 2, view = "volume", view = volume_gap, add_view = c("jaccard", "netlsd"))
  say("views", found$changepoints$index, found$method$localizer$views$name)
  seen <- monitor(growing, run_length = 1000, since = 30, now = 40, period = "none", method = list(name = "multiview"))
  say("alarms", seen$alarms$time, seen$alarms$changedAfter, seen$nextSince)
  drawn <- simulate(list(name = "random-walk", p = 0.9), vertices = 100, q = 0.1, seed = 7, sampler = "rdpg")
  types("simulate", drawn)
  types("attributes", attributes(drawn))
  say("stats::simulate", dim(simulate(lm(dist ~ speed, cars), 2, 42)))
  found <- analyze(dat = drawn, embedding = c(name = "ase", dimension = 1), dissimilarity = "dmv", reducer = "isomap", localizer = "gls", sensitivity = 2)
  say("stages", nrow(drawn), found$changepoints$index, found$curve[1:3])
  say("statistic", analyze(graphs, statistic = "average-degree")$changepoints$index)
  found <- analyze(graphs, dissimilarity = volume_gap, localizer = largest_step, test = halves_differ)
  say("functions", found$changepoints$index, found$test$pValue)
}

times <- function() {
  evenings <- as.POSIXct(paste(days, "21:00"), tz = "America/New_York")
  kinds <- list(integers = 1:20, doubles = 1:20 + 0, dates = days, iso = format(days), texts = format(days, "%d/%m/%Y"), factor = factor(2001:2020),
                zoned = evenings, "zoned, binned" = evenings, "unix, binned" = 86400 * as.numeric(days))
  for (label in names(kinds)) {
    found <- detect(data.frame(edges[2:3], time = kinds[[label]][edges$time]), bin = if (endsWith(label, "binned")) "1d")
    columns <- list(found$changepoints$time, found$regimes$from, found$vertices$time, as.data.frame(found)$time, found$times)
    say(label, lapply(columns, function(column) c(class(column), format(column[1]), attr(column, "tzone"))), class(found$changepoints$interval[[1]]))
  }
  say("times", class(detect(graphs, times = days)$changepoints$time))
  found <- detect(data.frame(year = factor(2000 + edges$time), edges[2:3]))
  say("a guessed column", class(found$changepoints$time))
  found <- detect(data.frame(x = edges$time + 0, a = edges$source, b = edges$target), columns = c("time", "source", "target"))
  say("a column by its place", class(found$changepoints$time))
}

errors <- function() {
  say("too short", class(raised(detect(graphs[1:4]))))
  say("unknown argument", class(raised(detect(graphs, levle = 0.1))))
  say("warning", warns(detect(graphs, weighted = TRUE)))
}

studies <- function() {
  mean_of <- function(result, metric) result$summary$mean[result$summary$metric == metric]
  result <- study(design, methods = list(mine = largest_step), method = "linf: {localizer: linf}", method = "cusum: {localizer: cusum}", replicates = 2,
                  only = c("gls", "mine", "linf"), engine = "local", threads = 1, plugin_path = plugin_folder(), verbose = TRUE)
  types("study", result)
  types("study in summary", summary(result))
  say("study gives", result$summary$method, result$summary$metric, result$summary$mean)
  say("study plots", identical(as.data.frame(result), result$summary), identical(plot(result, metric = "mae"), result), file.exists(report(result, FALSE)))
  own <- list(model = function(series) list(graphs = graphs, changepoints = 12), methods = list(mine = largest_step))
  say("a function as the model", mean_of(study(own, replicates = 1), "exact"))

  jsonlite::write_json(design, "design.yaml", auto_unbox = TRUE)
  say("shard", basename(study("design.yaml", "shard", replicates = 2, shard = "1/2", no_report = TRUE)$folder))
  say("case", is.null(study(design, case = "1/0/gls")$summary))

  dir.create("copies")
  write.csv(edges, "copies/edges.csv", row.names = FALSE)
  remote <- list(url = "https://example.org/edges.csv", sha256 = substr(system2("sha256sum", "copies/edges.csv", stdout = TRUE), 1, 64))
  labelled <- study(list(data = list(named = list(input = remote, changes = 13))), methods = list(mine = largest_step),
                    data = list(held = list(input = graphs, changes = 13)), data_path = "copies", cache = "cache", allow_download = FALSE)
  say("labelled data", mean_of(labelled, "covering"))

  script <- function(name) list(name = "external", command = c("Rscript", file.path(here, "served.R"), name))
  served <- list(model = script("model"), methods = list(mine = list(localizer = script("localizer"))))
  say("served", mean_of(study(served, replicates = 1, allow_external = TRUE), "exact"))
}

saved_results <- function() {
  loaded <- stored(function(folders) {
    list(detect = detect(graphs, times = factor(days)), monitor = monitor(growing), kept = analyze(graphs, file.path(folders, "kept"), no_report = TRUE),
         study = study(design, replicates = 2))
  })
  for (label in names(loaded)) {
    result <- loaded[[label]]
    types(paste("saved", label), as.data.frame(result))
    say(paste("saved", label, "works"), identical(capture.output(print(result)), result$text), identical(plot(result), result), class(summary(result)),
        file.exists(report(result, FALSE)), basename(dirname(report(result, FALSE))) == "kept")
  }
}

check(results, reports, arguments_of_the_reader, arguments_of_the_commands, times, errors, studies, saved_results)
