\name{detect}
\alias{detect}
\alias{analyze}
\title{Find the Changes in a Series of Networks}
\description{\code{detect} finds every change and says what kind each is. \code{analyze} finds one, by a method of your choice.}
\usage{
detect(data, out = NULL, ...)
analyze(data, out = NULL, ...)
}
\arguments{
  \item{data}{a data frame of edges; a list of igraph graphs, or of dense or sparse matrices; an array; or paths.}
  \item{out}{a folder to keep the result and its report in.}
  \item{...}{the flags of the command, such as \code{bin = "1w"} or \code{weighted = TRUE}.}
}
\value{
A list with the keys of \file{result.json}, among them the data frame \code{changepoints}. Its \code{index} is the last
snapshot of the old regime, from 1. \code{detect} also gives the data frames \code{episodes} and \code{regimes}.
\code{plot} draws the result, and \code{as.data.frame} gives a row for each snapshot.
}
\examples{
\dontrun{
result <- detect(simulate("markov-blocks"))
result$changepoints
}
}
