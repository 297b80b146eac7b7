"""The ids and attributes of vertices: on their way to the engine, and back in the type that went in."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from ._errors import NetmirrorError, warn

SECOND_MODE = "right "
WHOLE = re.compile(r"0|-?[1-9][0-9]{0,17}")


def by_name(*sides: Any) -> Any:
    """Returns the ids in one or two columns under the engine's names. Targets also get those of two-mode data."""
    parts = []
    for k, side in enumerate([*sides, *sides[1:]]):
        ids = pd.Series(side).dropna().drop_duplicates()
        ids.index = pd.Index([(SECOND_MODE if k == 2 else "") + _name(each) for each in ids], dtype=object)
        parts.append(ids)
    joined = pd.concat(parts)
    return joined[~joined.index.duplicated()]


def _name(value: object) -> str:
    return re.sub(r"^(-?\d+)\.0$", r"\1", unicodedata.normalize("NFC", str(value)).replace("\xa0", " ").strip())


def restore(names: Iterable[str], ids: Any) -> Any:
    """Returns the ids of some of the engine's names. A name of no id stays text."""
    texts = list(names)
    places = ids.index.get_indexer([re.sub(r"(?<=\d)\.0$", "", name) if name not in ids.index else name for name in texts])
    if (places >= 0).all():
        return ids.iloc[places].reset_index(drop=True)
    return pd.Series([ids.iloc[place] if place >= 0 else name for place, name in zip(places, texts)], dtype=object)


def of_file(names: Iterable[str]) -> Any:
    """Returns the ids of a file as pandas would read them: as integers if all are, and else as text."""
    texts = pd.Index(list(dict.fromkeys(names)), dtype=object)
    whole = all(WHOLE.fullmatch(text) for text in texts)
    return pd.Series([int(text) for text in texts] if whole else texts, index=texts, dtype="int64" if whole else object)


def write_table(frame: Any, options: Mapping[str, Any], path: Path) -> None:
    """Writes vertex data. The index is the id if it has a name, or if the first column is the group."""
    first_is_data = len(frame.columns) == 1 or (len(frame.columns) > 0 and frame.columns[0] == options.get("group"))
    indexed = bool(frame.index.name is not None or first_is_data)
    # A missing value must not turn the group 1 into 1.0.
    frame.convert_dtypes().to_csv(path, index=indexed, index_label=frame.index.name or "(id)")


def attributes(graphs: Sequence[Any], options: Mapping[str, Any]) -> Any:
    """Returns a table of the attributes that group and label name, with each vertex's first value."""
    columns = {}
    for keyword in ("group", "label"):
        name = options.get(keyword)
        if name is None or name in columns:
            continue
        first: dict[str, Any] = {}
        changing = {
            vertex for graph in graphs for vertex, value in _attribute(graph, name)
            if value is not None and value == value and first.setdefault(str(vertex), value) != value
        }
        if not first:
            raise NetmirrorError(f"{keyword}={name!r}, but no vertex has that attribute; vertex_data= gives a table of them")
        if changing:
            warn(f"the attribute {name!r} changes over time for {len(changing):,} of the vertices; the first value counts")
        columns[name] = pd.Series(first, dtype=object)
    return pd.DataFrame(columns).rename_axis("(id)")


def _attribute(graph: Any, name: str) -> Iterable[tuple[Any, Any]]:
    if hasattr(graph, "get_edgelist"):
        known = graph.vs.attributes()
        return zip(graph.vs["name"] if "name" in known else range(graph.vcount()), graph.vs[name] if name in known else [])
    return list(graph.nodes(data=name)) if hasattr(graph, "nodes") else []
