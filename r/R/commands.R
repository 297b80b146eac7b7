# The functions that run commands. Written by packages/generate.py from the table of options. Do not edit.

repeated_flags <- c("where", "view", "add_view", "plugin_path", "method", "data", "data_path")
list_flags <- c("times", "missing", "object", "layers", "axes", "only")
path_flags <- c("vertex_data", "out", "plugin_path", "data_path", "cache")
function_flags <- c("view", "add_view", "dissimilarity", "localizer", "test")
column_roles <- c("time", "source", "target", "weight", "start", "end", "timeset", "change", "_")

detect <- function(data, out = NULL, ..., time = NULL, source = NULL, target = NULL, weight = NULL, level = NULL, period = NULL,
    regimes = NULL, regime_graphs = NULL, add_view = NULL, directed = NULL, undirected = NULL, weighted = NULL, columns = NULL,
    bin = NULL, from = NULL, to = NULL, time_format = NULL, decimal = NULL, vertices = NULL, match = NULL, spells = NULL,
    two_mode = NULL, separator = NULL, where = NULL, skip_bad_rows = NULL, signals = NULL, window = NULL, layers = NULL,
    axes = NULL, vertex_data = NULL, group = NULL, label = NULL, seed = NULL, force = NULL, no_report = NULL, json = NULL,
    threads = NULL, verbose = NULL) {
  options <- given("detect", detect, environment(), c("view", "times", "missing", "object", "plugin_path"))
  examine("detect", data, out, options, substitute(data))
}

monitor <- function(data, out = NULL, ..., time = NULL, source = NULL, target = NULL, weight = NULL, run_length = NULL,
    period = NULL, since = NULL, now = NULL, method = NULL, directed = NULL, undirected = NULL, weighted = NULL, columns = NULL,
    bin = NULL, from = NULL, to = NULL, time_format = NULL, decimal = NULL, vertices = NULL, match = NULL, spells = NULL,
    two_mode = NULL, separator = NULL, where = NULL, skip_bad_rows = NULL, signals = NULL, window = NULL, layers = NULL,
    axes = NULL, vertex_data = NULL, group = NULL, label = NULL, seed = NULL, force = NULL, no_report = NULL, json = NULL,
    threads = NULL, verbose = NULL) {
  options <- given("monitor", monitor, environment(), c("times", "missing", "object", "plugin_path"))
  examine("monitor", data, out, options, substitute(data))
}

analyze <- function(data, out = NULL, ..., time = NULL, source = NULL, target = NULL, weight = NULL, embedding = NULL,
    dissimilarity = NULL, reducer = NULL, statistic = NULL, localizer = NULL, test = NULL, sensitivity = NULL, directed = NULL,
    undirected = NULL, weighted = NULL, columns = NULL, bin = NULL, from = NULL, to = NULL, time_format = NULL, decimal = NULL,
    vertices = NULL, match = NULL, spells = NULL, two_mode = NULL, separator = NULL, where = NULL, skip_bad_rows = NULL,
    signals = NULL, window = NULL, layers = NULL, axes = NULL, vertex_data = NULL, group = NULL, label = NULL, seed = NULL,
    force = NULL, no_report = NULL, json = NULL, threads = NULL, verbose = NULL) {
  options <- given("analyze", analyze, environment(), c("times", "missing", "object", "plugin_path"))
  examine("analyze", data, out, options, substitute(data))
}

study <- function(design, out = NULL, ..., methods = NULL, replicates = NULL, only = NULL, engine = NULL, master = NULL,
    shard = NULL, case = NULL, allow_download = NULL, data_path = NULL, cache = NULL, allow_external = NULL, no_report = NULL,
    threads = NULL, verbose = NULL) {
  options <- given("study", study, environment(), c("method", "data", "plugin_path"))
  run_study("study", design, out, options, substitute(design))
}
