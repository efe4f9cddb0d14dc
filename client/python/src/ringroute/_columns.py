"""Takes frames and records apart into titled columns of plain values."""

import math
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy

from ringroute._errors import BadInputError

Column = tuple[str, list[Any]]

COORDINATE = re.compile(r"x|y|z|lat(itude)?|lng|lon(g|gitude)?", re.IGNORECASE)


@dataclass(frozen=True)
class Columns:
    """A table, whose empty cells are None."""

    columns: list[Column]
    index: list[Hashable]
    index_was_set: bool = False
    """Whether the index is meant as labels, and is not what is left of the rows' numbers."""


def of_frame(frame: Any) -> Columns:
    """The named levels of the index, the columns, and the coordinates of GeoPandas' points."""
    frame = frame.dropna(how="all")
    series = [
        (name, frame.index.get_level_values(level))
        for level, name in enumerate(frame.index.names)
        if name is not None and name not in frame.columns
    ]
    series += [(title, frame.iloc[:, place]) for place, title in enumerate(frame.columns)]
    columns = [
        (str(title), values.astype(object).where(values.notna(), None).tolist())
        for title, values in series
        if values.dtype.name != "geometry"
    ]
    shapes = frame.geometry if getattr(frame, "active_geometry_name", None) else None
    if shapes is not None and (shapes.geom_type == "Point").all():
        others = [column for column in columns if not COORDINATE.fullmatch(column[0])]
        if shapes.crs or len(columns) - len(others) < 2:
            titles = ("lon", "lat") if shapes.crs and shapes.crs.is_geographic else ("x", "y")
            columns = [*others, *zip(titles, (shapes.x.tolist(), shapes.y.tolist()), strict=True)]
    was_set = frame.index.dtype.kind not in "iu" or frame.index.name is not None
    return Columns(columns, frame.index.tolist(), was_set)


def of_rows(titles: Sequence[Any], rows: Iterable[Any]) -> Columns:
    """Each row is a sequence in the order of the titles, or a mapping from them."""
    listed = [[*map(row.get, titles)] if isinstance(row, Mapping) else row for row in rows]
    for place, row in enumerate(listed):
        if not hasattr(row, "__getitem__") or len(row) != len(titles):
            raise BadInputError(f"row {place} is not ({', '.join(map(str, titles))})")
    columns = [(str(title), [_plain(row[at]) for row in listed]) for at, title in enumerate(titles)]
    return Columns(columns, list(range(len(listed))))


def titles_of(rows: Sequence[Any]) -> list[Any]:
    """The fields of mappings, named tuples or a NumPy record array; none for plain rows."""
    if isinstance(rows[0], Mapping):
        return list(dict.fromkeys(key for row in rows if isinstance(row, Mapping) for key in row))
    kind = getattr(rows[0], "dtype", None)
    return list(getattr(rows[0], "_fields", None) or getattr(kind, "names", None) or ())


def _plain(value: Any) -> Any:
    value = value.item() if isinstance(value, numpy.generic) else value
    return None if isinstance(value, float) and math.isnan(value) else value
