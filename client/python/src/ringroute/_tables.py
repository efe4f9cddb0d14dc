"""Builds problems from tables of edges or points, by the command's reader of tables.

That reader knows only text. So it is first asked which columns hold labels; these get names that
it cannot mistake, and by which the caller's own values are found again.
"""

import re
import unicodedata
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, Literal

from ringroute import _child
from ringroute._columns import Column, Columns
from ringroute._errors import BadInputError
from ringroute._flags import flags_of, in_keywords, unmistakable, unquoted
from ringroute._problem import Problem
from ringroute._rules import finish
from ringroute._values import distinct
from ringroute.child.files_pb2 import Table
from ringroute.v1 import problem_pb2 as pb

# A table is in memory already, so the limits for files need not guard it.
_NO_LIMIT = "--max-message=2047"
_BLANKS = re.compile(r"^[\s\0\u200b\ufeff]+|[\s\0\u200b\ufeff]+$")
_NAME = "(label)"


class NoTableError(BadInputError):
    """The titles are not those of edges or points."""


def from_table(
    table: Columns,
    rules: Mapping[str, Any],
    reading: Mapping[str, Any],
    metric: "pb.Metric.ValueType | None" = None,
) -> Problem:
    """`reading` holds keywords for the command's flags, such as `column` and `no_edge`."""
    flags = [_NO_LIMIT, *flags_of({**reading, "directed": rules.get("directed")})]
    columns = table.columns
    try:
        with _child.files(in_keywords) as files:
            found = files.FindNames(Table(titles=[title for title, _ in columns], flags=flags))
    except BadInputError as refusal:
        raise NoTableError(str(refusal)) from refusal.__cause__
    warnings: list[str] = []
    places = list(found.places)
    if found.edges:
        names = _end_names([*columns[places[0]][1], *columns[places[1]][1]], warnings)
    else:
        columns = _with_labels(table, places, "name" in reading.get("column", ()), warnings)
        unique = _unique(columns[0][1])
        names, places = dict(zip(unique, distinct(map(_name, unique)), strict=True)), [0]
        flags = [flag for flag in flags if not flag.startswith("--column=name=")]
        flags.append(f"--column=name={_NAME}")

    cells = [
        [names.get(value, "") for value in values] if place in places else [*map(_text, values)]
        for place, (_, values) in enumerate(columns)
    ]
    request = Table(titles=[title for title, _ in columns], flags=flags)
    request.cells.extend(cell for row in zip(*cells, strict=True) for cell in row)
    with _child.files(lambda said: _reworded(said, table.index)) as files:
        read = files.ReadTable(request)

    message = read.request.problem
    if metric is not None:
        if found.edges or message.points.metric == pb.METRIC_GREAT_CIRCLE != metric:
            raise BadInputError("edges and places have weights of their own; leave out metric")
        message.points.metric = metric
    labels = {name: label for label, name in reversed(names.items())}
    problem = finish(
        message,
        [labels[name] for name in message.labels],
        # The reader has applied `directed`, and may have found the rows directed without it.
        {**rules, "directed": None},
        aliases={label: labels[name] for label, name in names.items()},
    )
    # A metric has settled whether x and y are degrees.
    said = (warning for warning in read.warnings if metric is None or "--column" not in warning)
    warnings += (_reworded(warning, table.index) for warning in said)
    return replace(problem, warnings=tuple(warnings))


def from_table_of(
    kind: Literal["edges", "points"],
    table: Columns,
    rules: Mapping[str, Any],
    metric: "pb.Metric.ValueType | None" = None,
) -> Problem:
    """For the builders of one kind, which take no keywords for reading."""
    try:
        problem = from_table(table, rules, {}, metric)
    except BadInputError as refusal:
        hint = ", which ringroute.solve and ringroute.read take" * ("column=" in str(refusal))
        raise BadInputError(f"{refusal}{hint}") from refusal.__cause__
    if (held := "points" if problem.message.HasField("points") else "edges") != kind:
        raise BadInputError(f"by its titles, this frame holds {held} and no {kind}")
    return problem


def _with_labels(
    table: Columns, places: Sequence[int], chosen: bool, warnings: list[str]
) -> list[Column]:
    """Puts first the labels of points: an index that was set, a column, or else the index."""
    columns = list(table.columns)
    if not places or (table.index_was_set and not chosen):
        return [(_NAME, table.index), *columns]
    title, names = columns[places[0]]
    if not chosen and any(isinstance(name, float) and not name.is_integer() for name in names):
        return [(_NAME, table.index), *columns]
    del columns[places[0]]
    if not chosen and len(_unique(names)) < len(names):
        warnings.append(f"column {title!r} repeats or lacks names, so the index labels the rows")
        return [(_NAME, table.index), *columns]
    return [(_NAME, names), *columns]


def _end_names(ends: Iterable[Any], warnings: list[str]) -> dict[Hashable, str]:
    """Ends that a file would spell alike are one vertex.

    pandas gives each column a type of its own, so 7 in one may well be "7" or "007" in the other.
    """
    names = {label: _name(label) for label in _unique(ends)}
    for label in names:
        with suppress(ValueError):
            if isinstance(label, str) and not label.isalpha():
                value = int(label) if label.strip().isdigit() else float(label)
                names[label] = names.get(value, names[label])
    first: dict[str, Hashable] = {}
    twins = [
        (first[name], end) for end, name in names.items() if first.setdefault(name, end) != end
    ]
    warnings += (f"labels such as {a!r} and {b!r} are read as one vertex" for a, b in twins[:1])
    return names


def _unique(labels: Iterable[Any]) -> list[Hashable]:
    try:
        return [label for label in dict.fromkeys(labels) if label is not None]
    except TypeError as error:
        raise BadInputError(f"a label must be hashable: {error}") from None


def _name(label: Hashable) -> str:
    """A label in the form in which the reader keeps names."""
    text = str(label).removesuffix(".0") if isinstance(label, float) else str(label)
    return unicodedata.normalize("NFC", _BLANKS.sub("", text))


def _text(value: object) -> str:
    if not isinstance(value, float):
        return "" if value is None else str(value)
    return unmistakable(str(value).removesuffix(".0"))


def _reworded(said: str, index: Sequence[Hashable]) -> str:
    """The reader counts lines from 1, where the caller has an index."""

    def rows(lines: re.Match[str]) -> str:
        numbers = [int(number) for number in lines.groups()[1:] if number]
        if not all(0 < number <= len(index) for number in numbers):
            return lines[0]
        return f"row{lines[1]} " + " and ".join(str(index[number - 1]) for number in numbers)

    return in_keywords(unquoted(r"\bline(s?) (\d+)(?: and (\d+))?", rows, said))
