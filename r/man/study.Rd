% Written by packages/generate.py from the table of options. Do not edit.
\name{study}
\alias{study}
\title{Compare Methods}
\description{
Compares methods on simulated or real series, as a YAML file lays out. The same command resumes an interrupted study,
and more replicates extend a finished one. An argument that is \code{NULL} takes its default.
}
\usage{
study(design, out = NULL, ..., methods = NULL, replicates = NULL, only = NULL,
  engine = NULL, master = NULL, shard = NULL, case = NULL,
  allow_download = NULL, data_path = NULL, cache = NULL, allow_external = NULL,
  no_report = NULL, threads = NULL, verbose = NULL)
}
\arguments{
  \item{design}{the name of a shipped study, such as \code{"peers"}; the path of a study file; or a list of the same
    shape, where the inputs of \code{data} may be held in memory.}
  \item{out}{saves the result and its report in this folder.}
  \item{...}{the arguments below with dots for underscores, as in \code{no.report}; and these, which may be repeated:
    \describe{
      \item{\code{method}}{adds a method to the study, as in 'mine: \{localizer: cusum\}'.}
      \item{\code{data}}{adds a labelled series to the study, as in 'mine: \{input: edges.csv, changes: [12]\}'. Or a
        list, as in \code{list(mine = list(input = edges, changes = 13))}.}
      \item{\code{plugin_path}}{adds the plugins of a jar, a folder of jars, or a folder of classes.}
    }}
  \item{methods}{a named list of methods to add. Each is a function, which is a localizer, or a list of stages such as
    \code{list(dissimilarity = f, localizer = "kernel")}.}
  \item{replicates}{overrides the study's number of replicates.}
  \item{only}{runs only these methods. Results of others in the folder are kept.}
  \item{engine}{where replicates run: local or spark. A plugin. Default: "local".}
  \item{master}{spark's master, such as local[2] or spark://host:7077. By default that of spark-submit.}
  \item{shard}{K/N runs only the K-th of N equal parts, from 1. 'netmirror merge' joins their folders.}
  \item{case}{CELL/REPLICATE/METHOD runs only that case and saves nothing; it shows the answer or the stack trace. Cells
    count from 1.}
  \item{allow_download}{fetches the study's files that are not found here, and keeps them in the cache. \code{TRUE} or
    \code{FALSE}.}
  \item{data_path}{a folder to search, at any depth, for files with the study's checksums.}
  \item{cache}{where downloads are kept. By default in ~/.cache/netmirror.}
  \item{allow_external}{lets the study run the programs that it names. They can do all that you can. \code{TRUE} or
    \code{FALSE}. Functions do not need it.}
  \item{no_report}{saves the numbers only; their report can be drawn later. \code{TRUE} or \code{FALSE}.}
  \item{threads}{threads to use; results do not depend on it. By default one for each processor.}
  \item{verbose}{shows the stack trace of an error. \code{TRUE} or \code{FALSE}.}
}
\section{Functions}{
A function takes a series with \code{matrices} (sparse), \code{graphs} (igraph), \code{times}, \code{vertices},
\code{directed}, \code{weighted} and \code{seed}. Random numbers are seeded for each series, and yours are put back
afterwards. It returns:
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
