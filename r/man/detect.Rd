% Written by packages/generate.py from the table of options. Do not edit.
\name{detect}
\alias{detect}
\title{Find the Changes in a Series of Networks}
\description{
Finds every change in a series of networks, and says what kind each is. An argument that is \code{NULL} takes its
default.
}
\usage{
detect(data, out = NULL, ..., time = NULL, source = NULL, target = NULL,
  weight = NULL, level = NULL, period = NULL, regimes = NULL,
  regime_graphs = NULL, add_view = NULL, directed = NULL, undirected = NULL,
  weighted = NULL, columns = NULL, bin = NULL, from = NULL, to = NULL,
  time_format = NULL, decimal = NULL, vertices = NULL, match = NULL,
  spells = NULL, two_mode = NULL, separator = NULL, where = NULL,
  skip_bad_rows = NULL, signals = NULL, window = NULL, layers = NULL,
  axes = NULL, vertex_data = NULL, group = NULL, label = NULL, seed = NULL,
  force = NULL, no_report = NULL, json = NULL, threads = NULL, verbose = NULL)
}
\arguments{
  \item{data}{a data frame of edges; a list of igraph graphs, or of dense or sparse matrices, whose names are the times;
    an array; a table of signals; or paths.}
  \item{out}{saves the result and its report in this folder.}
  \item{...}{the arguments below with dots for underscores, as in \code{no.report}; and these, which may be repeated:
    \describe{
      \item{\code{view}}{looks through this dissimilarity, in place of the usual views. A plugin, a function, or a
        vector or list of those.}
      \item{\code{times}}{the times of the snapshots. By default the number or date in the name of each.}
      \item{\code{missing}}{values that mean not observed, such as 9 or NA. They give no edge.}
      \item{\code{object}}{the objects, list members (list$member), sheets or archive entries to read.}
      \item{\code{plugin_path}}{adds the plugins of a jar, a folder of jars, or a folder of classes.}
    }}
  \item{time, source, target, weight}{the names of those columns, where the headers do not tell. \code{weight} turns
    \code{weighted} on.}
  \item{level}{the chance of reporting any lasting change where there is none. Default: 0.05.}
  \item{period}{the cycle to allow for, in snapshots. A number, or one of "auto", "none". Default: "auto".}
  \item{regimes}{divides the series into so many stretches, significant or not. By default their number is chosen.}
  \item{regime_graphs}{saves the mean graph of each regime also where they have over 300,000 ties in all. \code{TRUE} or
    \code{FALSE}.}
  \item{add_view}{looks through this dissimilarity too. A plugin, a function, or a vector or list of those.}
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
A plugin is written \code{"ase"}, \code{"ase:dimension=2"} or \code{list(name = "ase", dimension = 2)}.
\code{\link{study}} says what a function takes and returns.
}
\value{
A list with the keys of \file{result.json}, among them the data frames \code{changepoints}, \code{events},
\code{episodes} and \code{regimes}; the tables \code{vertices}, \code{edges} and \code{groups}; and the matrix
\code{distances}. \code{\link{regime_graphs}} gives the mean graphs.
A changepoint's \code{index} is the last snapshot of the old regime, from 1.
Times have the class of the time column, or of \code{times}. See \link{netmirror-results} for the methods.
}
\examples{
edges <- simulate("random-walk", vertices = 100, p = 0.9, q = 0.1)
mail <- data.frame(sender = edges$source, reader = edges$target,
                   day = as.Date("2024-01-01") + edges$time)

detect(mail, time = "day", source = "sender", target = "reader")
}
