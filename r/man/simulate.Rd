\name{simulate}
\alias{simulate}
\title{Draw a Series from a Model}
\description{Draws one series of networks. Any other object, such as a fitted model, is passed on with all its arguments to \code{stats::simulate}.}
\usage{simulate(model, ..., seed = 1, sampler = NULL)}
\arguments{
  \item{model}{the name of a model, such as \code{"random-walk"}.}
  \item{...}{its parameters, such as \code{vertices = 200}.}
  \item{seed}{the seed of all randomness.}
  \item{sampler}{how latent positions become graphs.}
}
\value{A data frame of edges. Its attributes \code{changepoints} and \code{events} hold the true indices, from 1.}
\examples{
edges <- simulate("random-walk", vertices = 50, q = 0.1, seed = 7)
head(edges)
attr(edges, "changepoints")
}
