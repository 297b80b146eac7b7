\name{serve}
\alias{serve}
\title{Make a Function a Method of a Study}
\description{Answers a study that names the script as \code{{name: external, command: [Rscript, FILE]}}.
From R itself, hand the function to \code{\link{study}} instead.}
\usage{serve(fun)}
\arguments{
  \item{fun}{a localizer, test, dissimilarity or model, as \code{\link{study}} describes. What it prints goes to the log.}
}
\value{Nothing, when the study has ended.}
\examples{
script <- tempfile(fileext = ".R")
writeLines("netmirror::serve(function(series) length(series$times) / 2)", script)
middle <- list(name = "external", command = c(file.path(R.home("bin"), "Rscript"), script))
study(list(model = "random-walk:vertices=20"), methods = list(middle = list(localizer = middle)),
      replicates = 2, threads = 1, allow_external = TRUE)
}
