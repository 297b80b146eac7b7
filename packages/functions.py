"""What the functions of Python and R say beyond the table of options. generate.py joins the two."""

from dataclasses import dataclass


@dataclass
class Words:
    """One function in one language.

    first: the name and help of its first argument
    own: those of the keywords that are no flag
    text: in Python, what follows the summary; in R, the sections that follow the arguments
    """

    first: tuple[str, str]
    own: dict[str, str]
    text: str


@dataclass
class Function:
    """title: that of R's help page. runner: the function of each package that does the work."""

    title: str
    python: Words
    r: Words
    runner: str = "examine"


COLUMNS = "time, source, target, weight"
PYTHON_DATA = "data", (
    "a data frame of edges; a list of graphs (networkx, igraph) or of dense or sparse matrices; a dict of those by time;"
    " an array of 3 or 4 axes; with signals, a frame or matrix of readings; a path, or a list of paths."
)
PYTHON_COLUMNS = {
    COLUMNS: "the names of those columns, where the headers do not tell. weight also names an attribute of the edges of"
    " graphs, and sets weighted."
}
R_DATA = "data", (
    "a data frame of edges; a list of igraph graphs, or of dense or sparse matrices, whose names are the times; an array;"
    " a table of signals; or paths."
)
R_COLUMNS = {COLUMNS: r"the names of those columns, where the headers do not tell. \code{weight} turns \code{weighted} on."}
R_PLUGINS = r"""
\details{
A plugin is written \code{"ase"}, \code{"ase:dimension=2"} or \code{list(name = "ase", dimension = 2)}.
\code{\link{study}} says what a function takes and returns.
}"""

# What Python and R add to the help of an option.
NOTES = {
    "times": ("For a dict those are its keys, and for a list 0, 1, 2 and so on.", ""),
    "layers": ("Those of an array count from 0, and those of a file from 1.", ""),
    "axes": ("Of three, time is the first if the shape allows.", "Where three sides are equal, time is the last."),
    "allow_external": ("Functions do not need it.", "Functions do not need it."),
    "data": (
        'Or a dict by name, as in {"mine": {"input": graphs, "changes": [12]}}.',
        r"Or a list, as in \code{list(mine = list(input = edges, changes = 13))}.",
    ),
}

FUNCTIONS = {
    "detect": Function(
        "Find the Changes in a Series of Networks",
        Words(PYTHON_DATA, PYTHON_COLUMNS, """
>>> import netmirror, numpy as np
>>> density = np.repeat([0.1, 0.4], [12, 8])
>>> matrices = np.random.default_rng(1).random((20, 40, 40)) < density[:, None, None]
>>> found = netmirror.detect(matrices, times=range(2001, 2021))
>>> found.indices, list(found.changepoints["time"])
([11], [2012])
"""),
        Words(R_DATA, R_COLUMNS, R_PLUGINS + r"""
\value{
A list with the keys of \file{result.json}, among them the data frames \code{changepoints}, \code{events},
\code{episodes} and \code{regimes}; the tables \code{vertices}, \code{edges} and \code{groups}; and the matrix
\code{distances}. \code{\link{regime_graphs}} gives the mean graphs.
A changepoint's \code{index} is the last snapshot of the old regime, from 1.
Times have the class of the time column, or of \code{times}. See \link{netmirror-results} for the methods.
}
\examples{
edges <- simulate("random-walk", vertices = 100, p = 0.9, q = 0.1)
mail <- data.frame(sender = edges$source, reader = edges$target,
                   day = as.Date("2024-01-01") + edges$time)

detect(mail, time = "day", source = "sender", target = "reader")
}
"""),
    ),
    "monitor": Function(
        "Raise an Alarm as Soon as a Network Has Changed",
        Words(PYTHON_DATA, PYTHON_COLUMNS, """
>>> import netmirror, numpy as np
>>> density = np.repeat([0.1, 0.4], [35, 5])
>>> matrices = np.random.default_rng(1).random((40, 40, 40)) < density[:, None, None]
>>> seen = netmirror.monitor(matrices, times=range(1981, 2021))
>>> seen.alarms[["time", "changedAfter"]].values.tolist()
[[2016, 2015]]

More data never withdraw or move an earlier alarm. An alarm is no error: see whether alarms is empty.
match, and vertices other than "union", look ahead and are refused.
"""),
        Words(R_DATA, R_COLUMNS, r"""
\details{
More data never withdraw or move an earlier alarm. By default the earliest rows choose the bins, and empty ones are kept.
\code{match}, and \code{vertices} other than \code{"union"}, look ahead and are refused.
}
\value{
A list with the keys of \file{result.json}, among them the data frame \code{alarms}. Its \code{time} and \code{index} say
when an alarm was raised, and \code{changedAfter} and \code{changedAfterIndex} name the last snapshot that looks as before.
Indices count from 1. An alarm is no error, nor is a series that is too short to judge.
See \link{netmirror-results} for the methods.
}
\examples{
set.seed(1)
density <- rep(c(0.1, 0.4), c(35, 5))
matrices <- lapply(density, function(p) matrix(rbinom(900, 1, p), 30))
seen <- monitor(matrices, times = as.Date("2024-01-01") + 0:39)
seen$alarms[c("time", "changedAfter", "description")]
}
"""),
    ),
    "analyze": Function(
        "Find the One Changepoint of a Series of Networks",
        Words(PYTHON_DATA, PYTHON_COLUMNS, """
>>> import netmirror
>>> edges = netmirror.simulate("random-walk", vertices=300, p=0.9, q=0.1)
>>> found = netmirror.analyze(edges, embedding={"name": "ase", "dimension": 1}, localizer="gls")
>>> found.indices == edges.attrs["changepoints"]
True
"""),
        Words(R_DATA, R_COLUMNS, R_PLUGINS + r"""
\value{
A list with the keys of \file{result.json}, among them the data frame \code{changepoints}. Its \code{index} is the last
snapshot of the old regime, from 1. Times have the class of the time column, or of \code{times}.
See \link{netmirror-results} for the methods.
}
\examples{
edges <- simulate("random-walk", vertices = 100, p = 0.9, q = 0.1)
found <- analyze(edges, localizer = "gls")
c(found$changepoints$index, attr(edges, "changepoints"))
}
"""),
    ),
    "study": Function(
        "Compare Methods",
        Words(
            ("design", 'a study file, the name of a shipped one such as "peers", or a dict of the same shape.'),
            {"methods": "more methods by name. Each is a dict of stages, or a localizer alone, which may be a function."},
            """
>>> import netmirror, numpy as np
>>> def mine(series):
...     return [np.abs(np.diff([a.sum() for a in series.matrices])).argmax()]
>>> result = netmirror.study({"model": "random-walk:vertices=30"}, methods={"mine": mine, "gls": "gls"}, replicates=3)
>>> sorted(set(result.summary["method"]))
['gls', 'mine']

A function gets a Series. As a localizer it returns the last index of each old regime; as a test, a p-value or
a result of SciPy's; as a dissimilarity, the distances between the snapshots; as a model, a dict with graphs
and changepoints. {"name": function, "timeout": 60} gives it the parameters of the plugin external.
"""),
        Words(
            ("design", r'the name of a shipped study, such as \code{"peers"}; the path of a study file; or a list of the'
             r" same shape, where the inputs of \code{data} may be held in memory."),
            {"methods": "a named list of methods to add. Each is a function, which is a localizer, or a list of stages"
             r' such as \code{list(dissimilarity = f, localizer = "kernel")}.'},
            r"""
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
"""),
        runner="run_study",
    ),
}
