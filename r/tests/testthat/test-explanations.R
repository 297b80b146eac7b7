set.seed(1)
people <- data.frame(id = 101:140, team = rep(c("north", "south"), each = 20), shown = paste0("@desk", 101:140))
contacts <- do.call(rbind, lapply(1:36, function(t) {
  chance <- ifelse(outer(people$team, people$team, "=="), 0.3, if (t %in% 13:24) 0.3 else 0.03)
  ends <- which(upper.tri(chance) & stats::runif(1600) < chance, arr.ind = TRUE)
  data.frame(time = t, source = people$id[ends[, 1]], target = people$id[ends[, 2]])
}))
explained <- detect(contacts, vertex_data = people, group = "team", label = "shown")

test_that("the tables merge with the user's", {
  merged <- merge(explained$vertices, people, by = "id")
  expect_identical(nrow(merged), nrow(explained$vertices))
  expect_identical(merged$label, merged$shown)
  expect_type(explained$vertices$id, "integer")
  expect_type(explained$edges$source, "integer")
  expect_identical(explained$changepoints$compared$before[[1]], 5:12)
  expect_equal(explained$changepoints$volumeBefore[1], sum(contacts$time %in% 5:12) / 8)
  expect_equal(sum(explained$groups$before[explained$groups$time == 12]), explained$changepoints$volumeBefore[1])
  expect_identical(explained$regimes$state, c("A", "B", "A"))
  expect_lt(mean(explained$distances[1:12, 25:36]), min(explained$distances[1:12, 13:24]))
})

test_that("ids come back as they went in", {
  for (convert in list(as.character, function(id) id * 1e5, function(id) factor(paste0("@", id), paste0("@", people$id)))) {
    found <- detect(transform(contacts, source = convert(source), target = convert(target)))
    expect_identical(sort(unique(found$vertices$id)), sort(convert(people$id)))
  }
  expect_error(detect(contacts, vertex_data = people[c(1:40, 1), ], group = "team"), "vertex_data, row 41: the id '101' is repeated")
})

test_that("graphs give their attributes, and get the regimes' means", {
  skip_if_not_installed("igraph")
  graphs <- lapply(split(contacts[-1], contacts$time), igraph::graph_from_data_frame, directed = FALSE, vertices = people)
  found <- detect(graphs, group = "team")
  expect_match(found$changepoints$description[1], "between north and south rose")
  matrices <- lapply(graphs[13:24], igraph::as_adjacency_matrix, sparse = FALSE)
  mean_graph <- regime_graphs(found)[[2]]
  expect_equal(igraph::as_adjacency_matrix(mean_graph, attr = "weight", sparse = FALSE), Reduce(`+`, matrices) / 12)
  expect_identical(igraph::V(mean_graph)$group, people$team)
})

test_that("each plot has the states and a legend", {
  file <- tempfile(fileext = ".pdf")
  for (kind in c("volume", "heatmap", "mirror")) {
    pdf(file, compress = FALSE, useKerning = FALSE)
    plot(explained, kind)
    dev.off()
    drawn <- readLines(file, warn = FALSE)
    expect_identical(vapply(c("(A)", "(B)", "(jump)"), function(text) sum(grepl(text, drawn, fixed = TRUE, useBytes = TRUE)), 0L, USE.NAMES = FALSE),
                     c(2L, 1L, 1L))
  }
  expect_error(plot(explained, kind = "pie"), "kind is one of")
})
