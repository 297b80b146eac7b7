\name{netmirror-results}
\alias{netmirror-results}
\alias{summary.netmirror_result}
\alias{summary.netmirror_study}
\alias{as.data.frame.netmirror_result}
\alias{as.data.frame.netmirror_study}
\alias{plot.netmirror_result}
\alias{plot.netmirror_study}
\title{Summarise and Plot Results}
\description{Methods for what \code{\link{detect}}, \code{\link{monitor}}, \code{\link{analyze}} and \code{\link{study}} return. A result holds its data,
so it can be kept with \code{saveRDS}.}
\usage{
\method{summary}{netmirror_result}(object, ...)
\method{summary}{netmirror_study}(object, ...)
\method{as.data.frame}{netmirror_result}(x, ...)
\method{as.data.frame}{netmirror_study}(x, ...)
\method{plot}{netmirror_result}(x, ...)
\method{plot}{netmirror_study}(x, metric = x$summary$metric[1], ...)
}
\arguments{
  \item{object, x}{a result.}
  \item{metric}{the metric whose means are drawn.}
  \item{...}{graphical parameters for \code{plot}.}
}
\value{
For a series, \code{summary} gives its size and the tables of its changes, and \code{as.data.frame} a row for each snapshot.
For a study, \code{summary} gives a row for each cell and method with the mean of each metric, and \code{as.data.frame} the long
table with intervals. \code{plot} returns \code{x} invisibly.
}
\examples{
found <- detect(simulate("markov-blocks", vertices = 30))
summary(found)
head(as.data.frame(found))
plot(found)
}
