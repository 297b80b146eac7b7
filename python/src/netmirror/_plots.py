"""The figures of a result, drawn with matplotlib."""

from typing import Any

import numpy as np
import pandas as pd

from ._errors import NetmirrorError

Tree = dict[str, Any]
KINDS = ("volume", "heatmap", "mirror")
# The colours of the report.
STATES = ("#dcebf7", "#fdeccb", "#d7f0e5", "#f5e0ec", "#f9f6c8", "#e4e0f5", "#e6e6e6", "#f9dcd0")
LINE, ACCENT, KINK, ODD = "#0072b2", "#d55e00", "#009e73", "#cc79a7"


def axes(ax: Any, size: tuple[float, float] | None = None) -> Any:
    if ax is not None:
        return ax
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise NetmirrorError("plot needs matplotlib; report() has the figures without it") from error
    return pyplot.subplots(layout="constrained", figsize=size)[1]


def distances(tree: Tree, details: Tree) -> tuple[list[int], Any]:
    """Returns the index of the last snapshot of each row, and the matrix."""
    if "dissimilarities" in tree:
        return list(range(len(tree["times"]))), np.array(tree["dissimilarities"], dtype=float)
    if "distances" not in details:
        raise NetmirrorError("this result has no distances between times; its method uses none")
    indices = details["distances"]["lastIndices"]
    matrix = np.zeros((len(indices), len(indices)))
    for t, row in enumerate(details["distances"]["lower"]):
        matrix[t, :t] = matrix[:t, t] = row
    return indices, matrix


def series(tree: Tree, details: Tree, times: Any, kind: str | None, ax: Any) -> Any:
    kind = kind or ("volume" if "volumes" in tree else "mirror")
    if kind not in KINDS:
        raise NetmirrorError(f"kind is one of {', '.join(KINDS)}, not {kind!r}")
    if kind == "heatmap":
        return _heatmap(tree, *distances(tree, details), times, ax)
    if isinstance(times[0], (str, pd.Period)):
        times = pd.Series([pd.Timestamp(t).tz_localize(None) if isinstance(t, str) else t for t in tree["times"]])
    name, indices, values = _curve(tree, details, kind)
    ax = axes(ax, (7, 3.2))
    ax.xaxis.update_units(times)
    x = np.asarray(ax.convert_xunits(times), dtype=float)
    # A jump lies between two snapshots.
    borders = np.concatenate([x[:1], (x[:-1] + x[1:]) / 2, x[-1:]])
    drawn = _broken(x[indices])
    alone = np.flatnonzero((np.r_[-1, drawn[:-1]] < 0) & (np.r_[drawn[1:], -1] < 0))
    y = np.where(drawn < 0, np.nan, np.asarray(values, dtype=float)[drawn])
    ax.plot(times.iloc[indices].iloc[np.maximum.accumulate(drawn)], y, color=LINE, label=name, lw=1.3,
            marker="." if len(alone) else "", markevery=list(alone))
    if kind == "mirror" and "fitted" in tree:
        ax.plot(times, tree["fitted"], color="black", lw=1, label="fitted")
    for regime, colour in _regimes(tree):
        start, end = borders[regime["fromIndex"]], borders[regime["toIndex"] + 1]
        ax.axvspan(start, end, color=colour, lw=0, zorder=0)
        if end - start > (x[-1] - x[0]) / 60:
            ax.text((start + end) / 2, 0.98, regime["state"], transform=ax.get_xaxis_transform(), ha="center", va="top",
                    weight="bold")
    _findings(ax, tree, x, borders)
    ax.margins(x=0.01, y=0.14)
    ax.set(xlabel="time", ylabel=name)
    if kind == "volume":
        ax.set_ylim(bottom=0)
        ax.ticklabel_format(axis="y", style="plain")
    if not pd.api.types.is_numeric_dtype(times):
        from matplotlib import dates
        zone = getattr(times[0], "tzinfo", None)
        ax.xaxis.set_major_formatter(dates.ConciseDateFormatter(ax.xaxis.get_major_locator(), zone))
    ax.spines[["top", "right"]].set_visible(False)
    _legend(ax, tree, 5)
    return ax


def _curve(tree: Tree, details: Tree, kind: str) -> tuple[str, list[int], list[float]]:
    key = "volumes" if kind == "volume" else "curve"
    if key in tree:
        return key.removesuffix("s"), list(range(len(tree["times"]))), tree[key]
    if kind == "mirror" and "mirror" in details.get("distances", {}):
        return "mirror", details["distances"]["lastIndices"], details["distances"]["mirror"]
    raise NetmirrorError(f"this result has no {kind} to plot; report() shows what it has")


def _broken(x: Any) -> Any:
    """Returns the indices of some times with a -1 at each gap, which is found as in the report."""
    steps = np.diff(x)
    if len(steps) < 2:
        return np.arange(len(x))
    steps = steps / np.median(steps)
    gaps = steps > (1.75 if 3 * np.sum(abs(steps - 1) < 0.15) >= 2 * len(steps) else 5)
    return np.insert(np.arange(len(x)), np.flatnonzero(gaps) + 1, -1)


def _regimes(tree: Tree) -> list[tuple[Tree, str]]:
    regimes = [regime for regime in tree.get("regimes", []) if "state" in regime]
    states = list(dict.fromkeys(regime["state"] for regime in regimes))
    return [(regime, STATES[states.index(regime["state"]) % len(STATES)]) for regime in regimes]


def _findings(ax: Any, tree: Tree, x: Any, borders: Any) -> None:
    for change in tree.get("changepoints", []):
        kind = change.get("kind", "changepoint")
        places = borders[1:] if kind == "jump" else x
        ax.axvline(places[change["index"]], color=KINK if kind == "kink" else ACCENT, ls="--", lw=1.2, label=kind)
        first, last = (places[tree["times"].index(end)] for end in change.get("interval", [change["time"]] * 2))
        if first < last:
            ax.axvspan(first, last, 0, 0.035, color="0.25", lw=0, label="95% interval")
    for event in tree.get("events", []):
        ax.axvline(x[event["index"]], color=ODD, ls=":", lw=1.2, label="odd snapshot")
    for alarm in tree.get("alarms", []):
        ax.axvline(x[alarm["index"]], color=ACCENT, lw=1.2, label="alarm")
        ax.axvspan(borders[alarm["changedAfterIndex"] + 1], x[alarm["index"]], color=ACCENT, alpha=0.15, lw=0)


def _legend(ax: Any, tree: Tree, columns: int) -> None:
    if _regimes(tree) and not tree["changepoints"]:
        ax.plot([], [], " ", label="no significant change; regimes only describe")
    entries = {label: handle for handle, label in zip(*ax.get_legend_handles_labels())}
    if entries:
        ax.legend(entries.values(), entries, loc="lower left", bbox_to_anchor=(0, 1), ncol=columns, frameon=False,
                  fontsize="small", borderaxespad=0.2)


def _heatmap(tree: Tree, indices: list[int], matrix: Any, times: Any, ax: Any) -> Any:
    """Draws each snapshot equally wide. As in the report, the colours span the middle 96% of the distances."""
    from matplotlib import ticker
    ax = axes(ax, (5.6, 5))
    low, high = np.quantile(matrix[np.tril_indices(len(matrix), -1)], [0.02, 0.98])
    edges = np.r_[-1, indices] + 0.5
    ax.figure.colorbar(ax.pcolormesh(edges, edges, matrix, vmin=low, vmax=high, rasterized=True), ax=ax, label="distance",
                       shrink=0.8)
    for regime, colour in _regimes(tree):
        start, end = regime["fromIndex"] - 0.5, regime["toIndex"] + 0.5
        ax.plot([start, end, end, start, start], [start, start, end, end, start], color="white", lw=1)
        if end - start > len(times) / 40:
            ax.text((start + end) / 2, (start + end) / 2, regime["state"], ha="center", va="center", weight="bold",
                    bbox={"facecolor": colour, "edgecolor": "none", "pad": 1.5})
    places = np.arange(len(times), dtype=float)
    _findings(ax, tree, places, np.arange(len(times) + 1) - 0.5)
    labels = list(times.astype(str))
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_locator(ticker.MaxNLocator(5, integer=True))
        axis.set_major_formatter(lambda place, _: labels[int(place)] if 0 <= place < len(labels) else "")
    ax.tick_params(axis="x", labelrotation=30 if len(labels[0]) > 6 else 0)
    ax.set(xlim=(edges[0], edges[-1]), ylim=(edges[-1], edges[0]), xlabel="time", ylabel="time", aspect="equal")
    _legend(ax, tree, 3)
    return ax
