\name{monitor}
\alias{monitor}
\title{Raise an Alarm as Soon as a Network Has Changed}
\description{Goes through a series in order, and judges each snapshot by those before it. More data never withdraw or move an
earlier alarm. An argument that is \code{NULL} takes its default.}
\usage{
monitor(data, out = NULL, ..., run_length = NULL, since = NULL, now = NULL,
  period = NULL, method = NULL, time = NULL, source = NULL, target = NULL,
  weight = NULL, columns = NULL, directed = NULL, undirected = NULL,
  weighted = NULL, bin = NULL, from = NULL, to = NULL, times = NULL,
  time_format = NULL, decimal = NULL, vertices = NULL, match = NULL,
  spells = NULL, two_mode = NULL, missing = NULL, object = NULL,
  separator = NULL, where = NULL, skip_bad_rows = NULL, signals = NULL,
  window = NULL, layers = NULL, axes = NULL, seed = NULL, force = NULL,
  no_report = NULL, json = NULL, threads = NULL,
  verbose = NULL)
}
\arguments{
  \item{data}{a data frame of edges, a list of graphs or matrices, an array, a table of signals, or paths.}
  \item{out}{a folder to keep the result and its report in.}
  \item{...}{\code{plugin_path}, jars or folders with further plugins; or the arguments below with dots for underscores, as in \code{run.length}.}
  \item{run_length}{the mean number of snapshots between false alarms; 500 by default.}
  \item{since}{keeps only the alarms from that time's bin on. A result's \code{nextSince} is the value for the next call.}
  \item{now}{the time up to which the data are complete, or \code{"now"} for the clock's. The bins that are over by then are
    judged, also empty ones. By default the last bin of a table may still be filling, and is not judged.}
  \item{period}{the cycle to allow for: \code{"auto"} (the default), \code{"none"} or a number of snapshots.}
  \item{method}{the monitor, a plugin; \code{"multiview"} by default.}
  \item{bin}{groups times, as in \code{\link{detect}}. By default the earliest rows choose. Empty bins are kept.}
  \item{vertices, match}{refused, but for \code{vertices = "union"}: they look at the whole series.}
  \item{time, source, target, weight, columns, directed, undirected, weighted, from, to, times, time_format, decimal, spells,
    two_mode, missing, object, separator, where, skip_bad_rows, signals, window, layers, axes}{how to read the data, as in
    \code{\link{detect}}.}
  \item{seed, force, no_report, json, threads, verbose}{as in \code{\link{detect}}.}
}
\value{
A list with the keys of \file{result.json}, among them the data frame \code{alarms}. Its \code{time} and \code{index} say when an
alarm was raised, and \code{changedAfter} and \code{changedAfterIndex} name the last snapshot that looks as before. Indices count
from 1. An alarm is no error, nor is a series that is too short to judge. See \link{netmirror-results} for the methods.
}
\examples{
set.seed(1)
density <- rep(c(0.1, 0.4), c(35, 5))
matrices <- lapply(density, function(p) matrix(rbinom(900, 1, p), 30))
seen <- monitor(matrices, times = as.Date("2024-01-01") + 0:39)
seen$alarms[c("time", "changedAfter", "description")]
}
