\name{report}
\alias{report}
\title{Show the Report of a Result}
\description{Draws the HTML report if there is none yet. Notebooks show it in place of the printed result.}
\usage{report(x, open = interactive())}
\arguments{
  \item{x}{a result of \code{\link{detect}}, \code{\link{monitor}}, \code{\link{analyze}} or \code{\link{study}}.}
  \item{open}{whether to open it in a browser.}
}
\value{The path of the report, invisibly.}
\details{If the result's folder is gone, or now holds another result, the report is drawn in a new temporary folder.}
\examples{
found <- detect(simulate("markov-blocks", vertices = 30))
file.copy(report(found, open = FALSE), tempfile(fileext = ".html"))
}
