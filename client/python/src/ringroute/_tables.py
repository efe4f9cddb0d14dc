"""Builds problems from frames of edges or points, which the command's reader of tables reads.

That reader knows only text. So it is first asked which columns hold labels; these get names that
it cannot mistake, and by which the caller's own values are found again.
"""

import re
import unicodedata
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Literal

from ringroute import _child
from ringroute._errors import BadInputError
from ringroute._flags import flags_of, in_keywords
from ringroute._problem import Problem
from ringroute._rules import finish
from ringroute._values import distinct
from ringroute.child.files_pb2 import Table
from ringroute.v1 import problem_pb2 as pb

if TYPE_CHECKING:
    import pandas

# A frame is in memory already, so the limits for files need not guard it.
_NO_LIMIT = "--max-message=2047"
_BLANKS = re.compile(r"^[\s\0\u200b\ufeff]+|[\s\0\u200b\ufeff]+$")
_NAME = "(label)"


class NoTableError(BadInputError):
    """The titles are not those of edges or points."""


def from_table(
    frame: "pandas.DataFrame",
    rules: Mapping[str, Any],
    reading: Mapping[str, Any] | None = None,
    *,
    expected: Literal["edges", "points"] | None = None,
    metric: "pb.Metric.ValueType | None" = None,
) -> Problem:
    """`reading` holds keywords for the command's flags, such as `column` and `no_edge`."""
    flags = [_NO_LIMIT, *flags_of({**(reading or {}), "directed": rules.get("directed")})]
    columns = _columns(frame)
    try:
        with _child.files(in_keywords) as files:
            names = files.FindNames(Table(titles=[title for title, _ in columns], flags=flags))
    except BadInputError as refusal:
        raise NoTableError(str(refusal)) from refusal.__cause__
    kind = "edges" if names.edges else "points"
    if expected not in (None, kind):
        raise BadInputError(f"by its titles, this frame holds {kind} and no {expected}")
    warnings: list[str] = []
    places = list(names.places)
    if not names.edges:
        chosen = "name" in ((reading or {}).get("column") or {})
        columns = _with_point_labels(frame, columns, places, chosen, warnings)
        places = [0]
        flags = [flag for flag in flags if not flag.startswith("--column=name=")]
        flags.append(f"--column=name={_NAME}")

    texts = _names([label for place in places for label in columns[place][1]])
    cells = [
        [texts.get(value, "") for value in values] if place in places else [*map(_text, values)]
        for place, (_, values) in enumerate(columns)
    ]
    table = Table(titles=[title for title, _ in columns], flags=flags)
    table.cells.extend(cell for row in zip(*cells, strict=True) for cell in row)

    def reworded(said: str) -> str:
        rows = re.sub(r"\bline (\d+)", lambda at: f"row {frame.index[int(at[1]) - 1]}", said)
        return in_keywords(rows)

    with _child.files(reworded) as files:
        read = files.ReadTable(table)
    message = read.request.problem
    if metric is not None:
        if not message.HasField("points") or (
            message.points.metric == pb.METRIC_GREAT_CIRCLE != metric
        ):
            raise BadInputError(f"this frame's {kind} have weights of their own; leave out metric")
        message.points.metric = metric
    labels = {text: label for label, text in texts.items()}
    # The reader has applied `directed`, and may have found the rows directed without it.
    problem = finish(
        message, [labels[text] for text in message.labels], {**rules, "directed": None}
    )
    return replace(problem, warnings=(*warnings, *map(reworded, read.warnings)))


Column = tuple[str, list[Any]]


def _columns(frame: "pandas.DataFrame") -> list[Column]:
    """The named levels of the index, the columns, and the coordinates of GeoPandas' points."""
    series: list[tuple[Hashable, Any]] = [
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
    shapes: Any = next((values for _, values in series if values.dtype.name == "geometry"), None)
    if shapes is not None and (shapes.geom_type == "Point").all():
        titles = ("lon", "lat") if shapes.crs and shapes.crs.is_geographic else ("x", "y")
        own = re.compile(r"x|y|lat(itude)?|lng|lon(g|gitude)?", re.IGNORECASE)
        columns = [column for column in columns if not own.fullmatch(column[0])]
        columns += zip(titles, (shapes.x.tolist(), shapes.y.tolist()), strict=True)
    return columns


def _with_point_labels(
    frame: "pandas.DataFrame",
    columns: list[Column],
    places: Sequence[int],
    chosen: bool,
    warnings: list[str],
) -> list[Column]:
    """Puts the labels first: an index that was set, a column of names, or else the index."""
    labels = frame.index.tolist()
    index_was_set = frame.index.dtype.kind not in "iu" or frame.index.name is not None
    if not places and all(isinstance(value, str) for value in columns[0][1]):
        places = [0]
    if places and (chosen or not index_was_set):
        title, names = columns[places[0]]
        if chosen or (None not in names and len(set(names)) == len(names)):
            labels = names
        else:
            warnings.append(
                f"column {title!r} repeats or lacks names, so the index labels the rows"
            )
        columns = [column for place, column in enumerate(columns) if place != places[0]]
    return [(_NAME, labels), *columns]


def _names(labels: Sequence[Hashable]) -> dict[Hashable, str]:
    """A name for each label but None, in the form in which the reader keeps it."""
    unique = [label for label in dict.fromkeys(labels) if label is not None]
    cleaned = (unicodedata.normalize("NFC", _BLANKS.sub("", str(label))) for label in unique)
    return dict(zip(unique, distinct(cleaned), strict=True))


def _text(value: object) -> str:
    """A float is written so that its point cannot be taken for a mark between thousands."""
    if not isinstance(value, float):
        return "" if value is None else str(value)
    text = str(value).removesuffix(".0")
    return text + "0" if text[-4:-3] == "." and "e" not in text else text
