# A result carries the files that its report is drawn from, so it outlives its folder.

held_files <- function(folder) {
  names <- c("result.json", "details.json", "vertices.csv", "curve.csv", "summary.csv", "replicates.csv", "differences.csv", "ranking.csv",
             "notes.csv", "manifest.json")
  paths <- stats::setNames(file.path(folder, names), names)
  for (name in c("edges.csv", "groups.csv", "regimes.csv")) {
    # Where a file of the user's has a table's name, the table has a prefix.
    paths[name] <- file.path(folder, paste0(if (file.exists(file.path(folder, paste0("netmirror-", name)))) "netmirror-", name))
  }
  lapply(paths[file.exists(paths)], function(path) readBin(path, "raw", file.size(path)))
}

# The result's own folder if that still holds it, or else a new copy. Drawing a study's report adds tables, which make no difference.
folder_of <- function(x) {
  files <- attr(x, "files")
  if (is.null(files)) return(x$folder)
  found <- held_files(x$folder)
  if (identical(files, if (length(files)) found[names(files)] else found)) return(x$folder)
  folder <- scratch_folder()
  for (name in names(files)) writeBin(files[[name]], file.path(folder, name))
  folder
}

report <- function(x, open = interactive()) {
  # A result that has lost its class, as c() leaves it, still knows its folder.
  if (!is.list(x) || !is.character(x[["folder"]])) fail("x must be a result of detect, monitor, analyze or study")
  folder <- folder_of(x)
  file <- file.path(folder, "report.html")
  if (!file.exists(file)) {
    job <- list(names = stats::setNames(list("the result"), folder))
    with_engine(function(process) run(process, job, c("report", folder)))
  }
  if (open) utils::browseURL(file)
  invisible(file)
}

repr_html.netmirror <- function(obj, ...) {
  lines <- readLines(report(obj, FALSE), encoding = "UTF-8", warn = FALSE)
  page <- paste(gsub("\"", "&quot;", gsub("&", "&amp;", lines, fixed = TRUE), fixed = TRUE), collapse = "&#10;")
  paste0("<iframe sandbox=\"allow-scripts\" srcdoc=\"", page, "\" style=\"width:100%;height:720px;border:0\"></iframe>")
}

knit_print.netmirror <- function(x, ...) {
  if (knitr::is_html_output()) knitr::asis_output(paste0("\n```{=html}\n", repr_html.netmirror(x), "\n```\n")) else print(x)
}
