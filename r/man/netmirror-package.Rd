\name{netmirror-package}
\alias{netmirror-package}
\alias{netmirror}
\docType{package}
\title{Changepoints in Time Series of Networks}
\description{
Finds when a series of networks changed, and how. Start with \code{\link{detect}}, or with \code{\link{monitor}} for a series that still grows.
\code{\link{analyze}} runs a method of your
choice, \code{\link{simulate}} draws a series, \code{\link{study}} compares methods, and \code{\link{report}} shows a result as a page.
}
\section{The engine}{
A Java program does the work, and needs Java 17 or later. The first call starts it, later calls reuse it, and it ends with R.
On Windows, or with \code{options(netmirror.keep_engine = FALSE)}, each call starts its own.
The variable \env{JAVA_HOME} chooses the Java, \env{JAVA_OPTS} reaches it, and \env{NETMIRROR} names a launcher to use in place of
the bundled engine.
}
\section{Conditions}{Errors have the class \code{netmirror_error}, and warnings \code{netmirror_warning}.}
\examples{
summary(detect(simulate("markov-blocks", vertices = 30)))
}
\keyword{package}
