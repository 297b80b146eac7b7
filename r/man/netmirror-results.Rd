\name{netmirror-results}
\alias{netmirror-results}
\alias{summary.netmirror_result}
\alias{summary.netmirror_study}
\alias{as.data.frame.netmirror_result}
\alias{as.data.frame.netmirror_study}
\alias{plot.netmirror_result}
\alias{plot.netmirror_study}
\alias{regime_graphs}
\title{Summarise and Plot Results}
\description{Methods for what \code{\link{detect}}, \code{\link{monitor}}, \code{\link{analyze}} and \code{\link{study}} return. A result holds its data,
so it can be kept with \code{saveRDS}.}
\usage{
\method{summary}{netmirror_result}(object, ...)
\method{summary}{netmirror_study}(object, ...)
\method{as.data.frame}{netmirror_result}(x, ...)
\method{as.data.frame}{netmirror_study}(x, ...)
\method{plot}{netmirror_result}(x, ..., kind = NULL)
\method{plot}{netmirror_study}(x, metric = x$summary$metric[1], ...)
regime_graphs(x)
}
\arguments{
  \item{object, x}{a result.}
  \item{kind}{\code{"volume"}, \code{"heatmap"} or \code{"mirror"}; it may also be the second argument. By default the volume, and for
    \code{analyze} the mirror.}
  \item{metric}{the metric whose means are drawn.}
  \item{...}{graphical parameters for \code{plot}.}
}
\value{
For a series, \code{summary} gives its size and the tables of its changes, and \code{as.data.frame} a row for each snapshot.
For a study, \code{summary} gives a row for each cell and method with the mean of each metric, and \code{as.data.frame} the long
table with intervals. \code{plot} returns \code{x} invisibly. \code{regime_graphs} gives a list with the mean graph of each regime
of \code{detect}, for igraph. Its edges have a \code{weight}, and its vertices any \code{label} and \code{group}.
}
\examples{
found <- detect(simulate("markov-blocks", vertices = 30))
summary(found)
head(as.data.frame(found))
plot(found)
plot(found, "heatmap")
}
