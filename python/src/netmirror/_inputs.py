"""Writes what users hold in memory as files that the engine reads."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from xml.sax.saxutils import quoteattr

from ._engine import NetmirrorError
from ._graphs import Edges, edges_of


def as_files(data: Any, folder: Path) -> tuple[list[Path], dict[str, object]]:
    """Returns the input's paths, and the options that the data imply."""
    if isinstance(data, (str, os.PathLike)):
        return [Path(data).expanduser().absolute()], {}
    if hasattr(data, "to_csv"):
        # A named index, such as the dates, is data.
        data.to_csv(folder / "edges.csv", index=any(data.index.names))
        return [folder / "edges.csv"], {key: True for key in ("directed", "weighted") if data.attrs.get(key)}
    if hasattr(data, "is_directed") or not hasattr(data, "__iter__"):
        raise NetmirrorError("give a data frame of edges, a path, or a list of graphs or matrices, one for each time")
    items = list(data.values() if isinstance(data, Mapping) else data)
    options: dict[str, object] = {"times": list(data)} if isinstance(data, Mapping) else {}
    if not items:
        raise NetmirrorError("the list of snapshots is empty")
    if all(isinstance(item, (str, os.PathLike)) for item in items):
        return [Path(item).expanduser().absolute() for item in items], options
    (folder / "graphs").mkdir()
    for t, edges in enumerate(edges_of(items)):
        _write_graphml(edges, folder / "graphs" / f"snapshot-{t}.graphml")
    return [folder / "graphs"], options


def _write_graphml(edges: Edges, path: Path) -> None:
    ids = [quoteattr(str(name)) for name in edges.names]
    if len(set(ids)) < len(ids):
        raise NetmirrorError(f"two vertices of {path.stem} have the same name")
    with path.open("w", encoding="utf-8") as out:
        out.write('<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n')
        out.write('<key id="w" for="edge" attr.name="weight" attr.type="double"><default>1</default></key>\n')
        out.write(f'<graph edgedefault="{"directed" if edges.directed else "undirected"}">\n')
        out.writelines(f"<node id={name}/>\n" for name in ids)
        out.writelines(
            f"<edge source={ids[i]} target={ids[j]}"
            + ("/>\n" if weight == 1 else f'><data key="w">{weight!r}</data></edge>\n')
            for i, j, weight in zip(edges.sources, edges.targets, edges.weights)
        )
        out.write("</graph>\n</graphml>\n")
