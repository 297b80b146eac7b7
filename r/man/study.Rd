\name{study}
\alias{study}
\title{Compare Methods}
\description{Runs or resumes a study.}
\usage{study(design, out = NULL, ...)}
\arguments{
  \item{design}{the path of a study file, or a list of the same shape. The inputs of its \code{data} may be held in memory.}
  \item{out}{a folder to keep the results in.}
  \item{...}{the flags of the command, such as \code{replicates = 20} or \code{allow_external = TRUE}.}
}
\value{A list with the data frames \code{summary} and \code{replicates}. \code{plot} draws the means of one \code{metric}.}
