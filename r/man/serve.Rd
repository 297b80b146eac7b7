\name{serve}
\alias{serve}
\title{Make a Function a Method of a Study}
\description{Answers a study that names the script as \code{{name: external, command: [Rscript, FILE]}}.}
\usage{serve(fun)}
\arguments{
  \item{fun}{takes a series with \code{matrices} (sparse), \code{graphs} (igraph), \code{times} and \code{seed}.
  A localizer returns the last index of each old regime, from 1. A test returns a p-value. A model returns a list
  with \code{graphs} and \code{changepoints}.}
}
\value{Nothing, when the study has ended.}
