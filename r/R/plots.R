# The figures of results, in the colours of the report.

state_colours <- c("#dcebf7", "#fdeccb", "#d7f0e5", "#f5e0ec", "#f9f6c8", "#e4e0f5", "#e6e6e6", "#f9dcd0")
finding_styles <- data.frame(row.names = c("jump", "kink", "changepoint", "odd snapshot", "alarm", "95% interval", "fitted"),
                             col = c("#d55e00", "#009e73", "#d55e00", "#cc79a7", "#d55e00", "grey25", "black"),
                             lty = c(2, 2, 2, 3, 1, 1, 1), lwd = c(1.4, 1.4, 1.4, 1.4, 1.4, 6, 1))

plot.netmirror_result <- function(x, ..., kind = NULL) {
  given <- list(...)
  if (length(given) && !nzchar(c(names(given), "")[1]) && is.character(given[[1]])) {
    kind <- given[[1]]
    given <- given[-1]
  }
  frame <- as.data.frame(x)
  if (!nrow(frame)) fail("there is no complete snapshot to plot yet")
  if (is.character(frame$time) || is.factor(frame$time)) frame$time <- attr(x, "clock")
  if (is.null(kind)) kind <- if (is.null(frame[["volume"]])) "mirror" else "volume"
  if (!isTRUE(kind %in% c("volume", "heatmap", "mirror"))) fail("kind is one of volume, heatmap and mirror")
  before <- options(scipen = max(5, getOption("scipen")))
  on.exit(options(before))
  if (kind == "heatmap") plot_heatmap(x, given) else plot_curve(x, frame, kind, given)
  invisible(x)
}

plot_curve <- function(x, frame, kind, given) {
  name <- if (kind == "volume") "volume" else if (is.null(frame[["curve"]])) "mirror" else "curve"
  saved <- if (name == "mirror") details_of(x)[["distances"]]
  y <- if (name == "mirror") saved[["mirror"]] else frame[[name]]
  if (is.null(y)) fail("this result has no ", kind, " to plot; report() shows what it has")
  at <- as.numeric(frame$time)
  own <- if (name == "mirror") at[saved$lastIndices + 1] else at
  limits <- range(y, if (kind == "volume") 0) + c(0, 0.12 * diff(range(y, if (kind == "volume") 0)))
  usual <- list(x = frame$time, y = rep(y[1], length(at)), ylim = limits, xlab = "time", ylab = name, bty = "l", col = "#0072b2", lwd = 1.4, type = "l")
  style <- utils::modifyList(usual, given)
  do.call(plot, utils::modifyList(style, list(type = "n")))
  # A jump lies between two snapshots.
  borders <- c(at[1], (at[-1] + at[-length(at)]) / 2, at[length(at)])
  regimes <- x[["regimes"]]
  if (!is.null(regimes[["state"]])) {
    from <- borders[regimes$fromIndex]
    to <- borders[regimes$toIndex + 1]
    graphics::rect(from, graphics::grconvertY(0, "npc"), to, graphics::grconvertY(1, "npc"), col = colours_of(regimes$state), border = NA)
    graphics::text((from + to) / 2, graphics::grconvertY(0.96, "npc"), ifelse(to - from > diff(range(at)) / 60, regimes$state, ""), font = 2)
    graphics::box(bty = style$bty)
  }
  for (run in split(seq_along(own), cumsum(c(0, gaps(own))))) {
    line <- style[intersect(c("col", "lwd", "lty", "pch", "type"), names(style))]
    do.call(graphics::lines, c(list(own[run], y[run]), utils::modifyList(line, if (length(run) == 1) list(type = "p", pch = 20) else list())))
  }
  fitted <- name == "curve" && !is.null(frame[["fitted"]])
  if (fitted) graphics::lines(at, frame$fitted)
  add_legend(x, c(mark_findings(x, at, borders), if (fitted) "fitted"), data.frame(row.names = name, col = style$col[1], lty = 1, lwd = 1.4))
}

# Tells which steps between some times are gaps, as the report does.
gaps <- function(times) {
  steps <- diff(times) / stats::median(diff(times))
  steps > if (3 * sum(abs(steps - 1) < 0.15) >= 2 * length(steps)) 1.75 else 5
}

colours_of <- function(states) state_colours[(match(states, unique(states)) - 1) %% length(state_colours) + 1]

# Returns the names of the styles that it used.
mark_findings <- function(x, at, borders) {
  changes <- x[["changepoints"]]
  kinds <- if (is.null(changes[["kind"]])) rep("changepoint", NROW(changes)) else changes$kind
  place <- function(index, kind) ifelse(kind == "jump", borders[index + 1], at[index])
  used <- c(kinds, rep("odd snapshot", NROW(x[["events"]])), rep("alarm", NROW(x[["alarms"]])))
  style <- finding_styles[used, ]
  graphics::abline(v = c(place(changes$index, kinds), at[c(x[["events"]]$index, x[["alarms"]]$index)]), col = style$col, lty = style$lty, lwd = style$lwd)
  for (k in seq_along(changes[["interval"]])) {
    ends <- place(match(changes$interval[[k]], x$times), rep(kinds[k], 2))
    if (isTRUE(ends[1] < ends[2])) {
      graphics::rect(ends[1], graphics::grconvertY(0, "npc"), ends[2], graphics::grconvertY(0.03, "npc"), col = "grey25", border = NA)
      used <- c(used, "95% interval")
    }
  }
  unique(used)
}

add_legend <- function(x, used, first = NULL) {
  style <- rbind(first, finding_styles[used, ])
  if (!is.null(x[["regimes"]]) && !nrow(x$changepoints)) style["no significant change; regimes only describe", ] <- list("black", 0, 1)
  if (!nrow(style)) return(NULL)
  graphics::legend(graphics::grconvertX(0, "npc"), graphics::grconvertY(1, "npc"), rownames(style), col = style$col, lty = style$lty, lwd = style$lwd,
                   yjust = 0, horiz = TRUE, bty = "n", xpd = NA, cex = 0.75, seg.len = 1.5, x.intersp = 0.5,
                   text.width = graphics::strwidth(paste0(rownames(style), " "), cex = 0.75)[if (getRversion() >= "4.2") TRUE else 1])
}

# Draws each snapshot equally wide. As in the report, the colours span the middle 96% of the distances.
plot_heatmap <- function(x, given) {
  distances <- x[["distances"]]
  if (is.null(distances)) fail("this result has no distances between times; its method uses none")
  m <- length(x$times)
  edges <- c(0, if (nrow(distances) == m) seq_len(m) else details_of(x)$distances$lastIndices + 1) + 0.5
  ends <- stats::quantile(distances[lower.tri(distances)], c(0.02, 0.98), names = FALSE) + c(0, 1e-12)
  colours <- grDevices::hcl.colors(64)
  before <- graphics::par(mar = pmax(graphics::par("mar"), c(0, 0, 0, 5.5)))
  on.exit(graphics::par(before))
  usual <- list(x = edges, y = edges, z = pmin(pmax(distances, ends[1]), ends[2]), zlim = ends, ylim = rev(range(edges)), col = colours,
                xlab = "time", ylab = "time", axes = FALSE)
  do.call(graphics::image, utils::modifyList(usual, given))
  ticks <- unique(round(seq(1, m, length.out = 5)))
  for (side in 1:2) graphics::axis(side, ticks, format(x$times[ticks], trim = TRUE))
  regimes <- x[["regimes"]]
  if (!is.null(regimes[["state"]])) {
    graphics::rect(regimes$fromIndex - 0.5, regimes$fromIndex - 0.5, regimes$toIndex + 0.5, regimes$toIndex + 0.5, border = "white")
    middle <- ifelse(regimes$toIndex - regimes$fromIndex + 1 > m / 40, (regimes$fromIndex + regimes$toIndex) / 2, NA)
    graphics::points(middle, middle, pch = 15, cex = 2.4, col = colours_of(regimes$state))
    graphics::text(middle, middle, regimes$state, font = 2)
  }
  add_legend(x, mark_findings(x, seq_len(m), seq_len(m + 1) - 0.5))
  across <- graphics::grconvertX(c(1.03, 1.06), "npc")
  up <- graphics::grconvertY(seq(0.1, 0.9, length.out = length(colours) + 1), "npc")
  graphics::rect(across[1], up[-length(up)], across[2], up[-1], col = colours, border = NA, xpd = NA)
  graphics::text(across[2], up[c(1, 33, 65)], c(signif(ends[1], 2), "distance", signif(ends[2], 2)), pos = 4, cex = 0.8, xpd = NA)
}

plot.netmirror_study <- function(x, metric = x$summary$metric[1], ...) {
  rows <- x$summary[x$summary$metric == metric, ]
  if (!nrow(rows)) fail("the study has no metric ", metric)
  labels <- do.call(paste, c(unname(rows[seq_len(match("method", names(rows)))]), sep = ", "))
  graphics::dotchart(rows$mean, labels, xlim = range(rows[c("lower", "mean", "upper")], na.rm = TRUE), xlab = metric, ...)
  graphics::segments(rows$lower, seq_along(labels), rows$upper, seq_along(labels))
  invisible(x)
}
