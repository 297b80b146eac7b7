% Written by packages/generate.py from the table of options. Do not edit.
\name{monitor}
\alias{monitor}
\title{Raise an Alarm as Soon as a Network Has Changed}
\description{
Raises an alarm as soon as the network has changed, from the past alone. An argument that is \code{NULL} takes its
default.
}
\usage{
monitor(data, out = NULL, ..., time = NULL, source = NULL, target = NULL,
  weight = NULL, run_length = NULL, period = NULL, since = NULL, now = NULL,
  method = NULL, directed = NULL, undirected = NULL, weighted = NULL,
  columns = NULL, bin = NULL, from = NULL, to = NULL, time_format = NULL,
  decimal = NULL, vertices = NULL, match = NULL, spells = NULL, two_mode = NULL,
  separator = NULL, where = NULL, skip_bad_rows = NULL, signals = NULL,
  window = NULL, layers = NULL, axes = NULL, vertex_data = NULL, group = NULL,
  label = NULL, seed = NULL, force = NULL, no_report = NULL, json = NULL,
  threads = NULL, verbose = NULL)
}
\arguments{
  \item{data}{a data frame of edges; a list of igraph graphs, or of dense or sparse matrices, whose names are the times;
    an array; a table of signals; or paths.}
  \item{out}{saves the result and its report in this folder.}
  \item{...}{the arguments below with dots for underscores, as in \code{no.report}; and these, which may be repeated:
    \describe{
      \item{\code{times}}{the times of the snapshots. By default the number or date in the name of each.}
      \item{\code{missing}}{values that mean not observed, such as 9 or NA. They give no edge.}
      \item{\code{object}}{the objects, list members (list$member), sheets or archive entries to read.}
      \item{\code{plugin_path}}{adds the plugins of a jar, a folder of jars, or a folder of classes.}
    }}
  \item{time, source, target, weight}{the names of those columns, where the headers do not tell. \code{weight} turns
    \code{weighted} on.}
  \item{run_length}{the mean number of snapshots between false alarms. Default: 500.}
  \item{period}{the cycle to allow for, in snapshots. A number, or one of "auto", "none". Default: "auto".}
  \item{since}{shows only the alarms from that time's bin on; the command then exits with 3 if there is one. A result's
    nextSince is the value for the next run.}
  \item{now}{the input is complete up to that time; 'now' reads the clock. The bins that are over by then are judged,
    also empty ones. By default the last bin with rows may still be filling, and is not judged.}
  \item{method}{the monitor. A plugin. Default: "multiview".}
  \item{directed}{edges have a direction. \code{TRUE} or \code{FALSE}.}
  \item{undirected}{edges have no direction. That is the default for edge lists; graphs and matrices say for themselves.
    \code{TRUE} or \code{FALSE}.}
  \item{weighted}{uses the weights; repeated edges add up. \code{TRUE} or \code{FALSE}.}
  \item{columns}{each column's role in order, of time (or start and end), source, target, weight, change (+1 or -1) and
    _ to skip one; or role=header pairs. By default the header tells. The pairs may be a named vector or list, as in
    \code{c(source = "a", target = "b", time = "t")}.}
  \item{bin}{groups times: by a number in their own unit, or by 15m, 1h, 1d, 1w, month or year, which read plain numbers
    as Unix time. auto, the default of detect and monitor, chooses one for raw timestamps.}
  \item{from}{drops what is earlier.}
  \item{to}{drops what is later; a date includes its whole day.}
  \item{time_format}{where times are ambiguous: dmy, mdy, ymd, number, seconds, millis, excel, clock, or a pattern such
    as dd/MM/yyyy.}
  \item{decimal}{the decimal mark, where numbers like 1,234 are ambiguous. One of "auto", "point", "comma". Default:
    "auto".}
  \item{vertices}{keeps all vertices, those in every snapshot, or the largest set that is connected in every snapshot.
    One of "union", "common", "component". Default: "union".}
  \item{match}{lines up snapshots whose vertex correspondence is unknown. One of "none", "faq". Default: "none".}
  \item{spells}{whether the end of a spell belongs to it. By default it does not, unless the format says so. One of
    "half-open", "closed".}
  \item{two_mode}{sources and targets are different vertices, such as users and items. \code{TRUE} or \code{FALSE}.}
  \item{separator}{what stands between the fields of a text file: a character, tab or space. By default it is guessed.}
  \item{where}{reads only the rows with one of the given values in a column. Write \code{list(kind = c("mail", "call"),
    office = "Oslo")}.}
  \item{skip_bad_rows}{passes over rows that cannot be read, and counts them. \code{TRUE} or \code{FALSE}.}
  \item{signals}{takes each column as a vertex and each row as a reading, and joins vertices by this measure. One of
    "none", "correlation", "partial-correlation". Default: "none".}
  \item{window}{the readings of signals that make a snapshot. By default those of a bin, or a number is chosen.}
  \item{layers}{the layers of a 4-d array or the relations of a Pajek file, by name or number. By default all are added
    up.}
  \item{axes}{the axes of an array in order; for signals in rows, vertex and then time. Each is one of "source",
    "target", "time", "layer", "vertex". Where three sides are equal, time is the last.}
  \item{vertex_data}{a table with a header and a row for each vertex, whose first column is its id. A path or a data
    frame.}
  \item{group}{the column of the vertex data, or else the attribute in the graphs, that has each vertex's department,
    class or region.}
  \item{label}{the column or attribute that has the name to show for each vertex. Ids stay in the tables.}
  \item{seed}{the seed of all randomness. Default: 1.}
  \item{force}{replaces an earlier result in that place. \code{TRUE} or \code{FALSE}.}
  \item{no_report}{saves the numbers only; their report can be drawn later. \code{TRUE} or \code{FALSE}.}
  \item{json}{prints the whole result as JSON instead of the summary. \code{TRUE} or \code{FALSE}.}
  \item{threads}{threads to use; results do not depend on it. By default one for each processor.}
  \item{verbose}{shows the stack trace of an error. \code{TRUE} or \code{FALSE}.}
}
\details{
More data never withdraw or move an earlier alarm. By default the earliest rows choose the bins, and empty ones are kept.
\code{match}, and \code{vertices} other than \code{"union"}, look ahead and are refused.
}
\value{
A list with the keys of \file{result.json}, among them the data frame \code{alarms}. Its \code{time} and \code{index} say
when an alarm was raised, and \code{changedAfter} and \code{changedAfterIndex} name the last snapshot that looks as before.
Indices count from 1. An alarm is no error, nor is a series that is too short to judge.
See \link{netmirror-results} for the methods.
}
\examples{
set.seed(1)
density <- rep(c(0.1, 0.4), c(35, 5))
matrices <- lapply(density, function(p) matrix(rbinom(900, 1, p), 30))
seen <- monitor(matrices, times = as.Date("2024-01-01") + 0:39)
seen$alarms[c("time", "changedAfter", "description")]
}
