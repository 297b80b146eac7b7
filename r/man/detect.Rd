\name{detect}
\alias{detect}
\alias{analyze}
\title{Find the Changes in a Series of Networks}
\description{\code{detect} finds every change and says what kind each is. \code{analyze} finds one, by a method of your choice.
An argument that is \code{NULL} takes its default.}
\usage{
detect(data, out = NULL, ..., level = NULL, period = NULL, regimes = NULL,
  add_view = NULL, time = NULL, source = NULL, target = NULL,
  weight = NULL, columns = NULL, directed = NULL, undirected = NULL,
  weighted = NULL, bin = NULL, from = NULL, to = NULL, times = NULL,
  time_format = NULL, decimal = NULL, vertices = NULL, match = NULL,
  spells = NULL, two_mode = NULL, missing = NULL, object = NULL,
  separator = NULL, where = NULL, skip_bad_rows = NULL, signals = NULL,
  window = NULL, layers = NULL, axes = NULL, seed = NULL, force = NULL,
  no_report = NULL, json = NULL, threads = NULL,
  verbose = NULL)

analyze(data, out = NULL, ..., embedding = NULL, dissimilarity = NULL,
  reducer = NULL, statistic = NULL, localizer = NULL, test = NULL,
  sensitivity = NULL, time = NULL, source = NULL, target = NULL, weight = NULL,
  columns = NULL, directed = NULL, undirected = NULL, weighted = NULL,
  bin = NULL, from = NULL, to = NULL, times = NULL, time_format = NULL,
  decimal = NULL, vertices = NULL, match = NULL, spells = NULL, two_mode = NULL,
  missing = NULL, object = NULL, separator = NULL, where = NULL,
  skip_bad_rows = NULL, signals = NULL, window = NULL, layers = NULL,
  axes = NULL, seed = NULL, force = NULL, no_report = NULL, json = NULL,
  threads = NULL, verbose = NULL)
}
\arguments{
  \item{data}{a data frame of edges; a list of igraph graphs, or of dense or sparse matrices, whose names are the times; an array;
    a table of signals; or paths.}
  \item{out}{a folder to keep the result and its report in.}
  \item{...}{\code{view}, given as \code{add_view} is, to replace the usual views of \code{detect}; \code{plugin_path}, jars or folders with further plugins.
    Both may be repeated. Also the arguments below with dots for underscores, as in \code{time.format}.}
  \item{level}{the chance of reporting any lasting change where there is none; 0.05 by default.}
  \item{period}{the cycle to allow for: \code{"auto"} (the default), \code{"none"} or a number of snapshots.}
  \item{regimes}{divides the series into this many stretches, significant or not.}
  \item{add_view}{dissimilarities to look through, beside the usual views: a plugin, a function, or a
    vector or list of those.}
  \item{embedding}{the plugin that places the vertices of each snapshot; \code{"ase"} by default.}
  \item{dissimilarity}{the plugin or function that measures the distances between snapshots; \code{"dmv"} by default.}
  \item{reducer}{the plugin that scales the distances into a curve; \code{"isomap"} by default.}
  \item{statistic}{a plugin that takes the curve from a graph statistic instead.}
  \item{localizer}{the plugin or function that finds the changepoint; \code{"linf"} by default.}
  \item{test}{a plugin or function that tests whether there is a change at all.}
  \item{sensitivity}{also localizes with each number of CMDS dimensions up to this; 5 by default, or 0 beyond 300 snapshots.}
  \item{time, source, target, weight}{the names of the columns with these roles; by default they are told from the header.
    Naming \code{weight} turns \code{weighted} on.}
  \item{columns}{the same as a named vector or list, \code{c(source = "a", target = "b", time = "t")}, or each column's role in order.
    Further roles are \code{start}, \code{end}, \code{change}, and \code{"_"} to skip a column.}
  \item{directed, undirected}{whether edges have a direction. Tables have none by default; graphs and matrices say for themselves.}
  \item{weighted}{\code{TRUE} uses the weights; repeated edges add up.}
  \item{bin}{groups times: by a number in their own unit, or by \code{"15m"}, \code{"1h"}, \code{"1d"}, \code{"1w"}, \code{"month"}
    or \code{"year"}, in UTC. \code{"auto"}, the default of \code{detect}, chooses a width for raw timestamps.}
  \item{from, to}{drop what is earlier or later. A date includes its whole day.}
  \item{times}{the time of each snapshot of a list, an array or several files.}
  \item{time_format}{for ambiguous times: \code{"dmy"}, \code{"mdy"}, \code{"ymd"}, \code{"number"}, \code{"seconds"}, \code{"millis"},
    \code{"excel"}, \code{"clock"}, or a pattern such as \code{"dd/MM/yyyy"}.}
  \item{decimal}{for ambiguous numbers in text: \code{"point"} or \code{"comma"}.}
  \item{vertices}{which to keep: \code{"union"} (the default), \code{"common"} to every snapshot, or the largest \code{"component"}
    that is connected in every snapshot.}
  \item{match}{\code{"faq"} lines up snapshots whose vertex correspondence is unknown.}
  \item{spells}{whether the end of a spell belongs to it: \code{"half-open"} or \code{"closed"}.}
  \item{two_mode}{\code{TRUE} if sources and targets are different vertices, such as users and items.}
  \item{missing}{values that mean not observed, such as \code{c(9, NA)}. They give no edge.}
  \item{object}{the objects, list members, sheets or archive entries to read.}
  \item{separator}{what stands between the fields of a text file: a character, \code{"tab"} or \code{"space"}.}
  \item{where}{the rows to keep, as in \code{list(kind = c("mail", "call"), office = "Oslo")}.}
  \item{skip_bad_rows}{\code{TRUE} passes over rows that cannot be read, and counts them.}
  \item{signals}{takes each column as a vertex and each row as a reading, and joins vertices by \code{"correlation"} or
    \code{"partial-correlation"}.}
  \item{window}{how many readings of signals make a snapshot.}
  \item{layers}{the layers of a 4-d array or the relations of a Pajek file, by name or number. By default all are added up.}
  \item{axes}{the axes of an array in order, of \code{"source"}, \code{"target"}, \code{"time"} and \code{"layer"}.
    Where three sides are equal, time is the last by default.}
  \item{seed}{the seed of all randomness; 1 by default.}
  \item{force}{\code{TRUE} replaces an earlier result in \code{out}.}
  \item{no_report}{\code{TRUE} saves only the numbers in \code{out}; \code{\link{report}} can draw them later.}
  \item{json}{\code{TRUE} makes the printed text JSON.}
  \item{threads}{how many threads to use; results do not depend on it.}
  \item{verbose}{\code{TRUE} asks the engine for the stack trace of an error.}
}
\details{
A plugin is written \code{"ase"}, \code{"ase:dimension=2"} or \code{list(name = "ase", dimension = 2)}.
\code{\link{study}} says what a function takes and returns.
}
\value{
A list with the keys of \file{result.json}, among them the data frame \code{changepoints}. Its \code{index} is the last
snapshot of the old regime, from 1. \code{detect} also gives the data frames \code{events}, \code{episodes} and \code{regimes}.
Times have the class of the time column, or of \code{times}. See \link{netmirror-results} for the methods.
}
\examples{
edges <- simulate("random-walk", vertices = 100, p = 0.9, q = 0.1)
mail <- data.frame(sender = edges$source, reader = edges$target,
                   day = as.Date("2024-01-01") + edges$time)

detect(mail, time = "day", source = "sender", target = "reader")

found <- analyze(edges, localizer = "gls")
c(found$changepoints$index, attr(edges, "changepoints"))
}
