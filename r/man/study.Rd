\name{study}
\alias{study}
\title{Compare Methods}
\description{Runs or resumes a study. Your own functions can take part.}
\usage{
study(design, out = NULL, ..., methods = NULL, only = NULL, replicates = NULL,
  engine = NULL, master = NULL, shard = NULL, case = NULL,
  allow_download = NULL, data_path = NULL, cache = NULL, allow_external = NULL,
  no_report = NULL, threads = NULL, verbose = NULL)
}
\arguments{
  \item{design}{the name of a shipped study, such as \code{"peers"}; the path of a study file; or a list of the same shape,
    where the inputs of \code{data} may be held in memory.}
  \item{out}{a folder to keep the results in. The same call resumes an interrupted study there.}
  \item{...}{\code{data}, labelled series to add, as in \code{list(mine = list(input = edges, changes = 13))} or as YAML text;
    \code{method}, methods to add as YAML text; \code{plugin_path}, jars or folders with further plugins;
    or the arguments below with dots for underscores.}
  \item{methods}{a named list of methods to add. Each is a function, which is a localizer, or a list of stages such as
    \code{list(dissimilarity = f, localizer = "kernel")}.}
  \item{only}{the names of the methods to run.}
  \item{replicates}{overrides the design's number of replicates.}
  \item{engine, master}{where replicates run, \code{"local"} or \code{"spark"}, and Spark's master.}
  \item{shard}{\code{"K/N"} runs only the K-th of N equal parts.}
  \item{case}{\code{"CELL/REPLICATE/METHOD"} runs only that case, and saves nothing.}
  \item{allow_download}{\code{TRUE} fetches the study's files that are not found here.}
  \item{data_path}{folders to search for those files.}
  \item{cache}{where downloads are kept.}
  \item{allow_external}{\code{TRUE} lets the study run the programs that it names. Functions do not need it.}
  \item{no_report}{\code{TRUE} saves only the numbers in \code{out}.}
  \item{threads}{how many threads to use; results do not depend on it.}
  \item{verbose}{\code{TRUE} asks the engine for the stack trace of an error.}
}
\section{Functions}{
A function takes a series with \code{matrices} (sparse), \code{graphs} (igraph), \code{times}, \code{vertices}, \code{directed},
\code{weighted} and \code{seed}. Random numbers are seeded for each series, and yours are put back afterwards. It returns:
\describe{
  \item{as a localizer}{the last index of each old regime, from 1, or a list with \code{changepoints} and \code{events};}
  \item{as a test}{a p-value, an \code{htest}, or a list with \code{pValue} and \code{statistic};}
  \item{as a dissimilarity}{a \code{dist} or a square matrix, with a row for each snapshot;}
  \item{as a model}{a list with \code{graphs} and \code{changepoints}. It gets only a seed.}
}
A study in \code{out} runs a function again once its code, or a value that it uses, has changed.
}
\value{A list with the data frames \code{summary} and \code{replicates}. See \link{netmirror-results} for the methods.}
\examples{
if (requireNamespace("Matrix", quietly = TRUE)) {
  bend <- function(series) {
    volume <- sapply(series$matrices, sum)
    which.max(abs(diff(sqrt(volume), differences = 2))) + 1
  }
  summary(study(list(model = "random-walk:vertices=50"), replicates = 5,
                methods = list(mine = bend, mirror = list(localizer = "linf"))))
}
}
