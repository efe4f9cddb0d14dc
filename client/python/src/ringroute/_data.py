"""Tells what kind of data a caller has passed, and refuses what could be read in two ways."""

import os
from collections.abc import Iterable, Mapping, Sized
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypedDict, Unpack

import numpy

from ringroute import _matrix
from ringroute._edges import Street, from_edges, from_streets
from ringroute._errors import BadInputError
from ringroute._files import from_file
from ringroute._graphs import from_networkx
from ringroute._osmnx import from_osmnx, is_osmnx
from ringroute._points import AnyMetric, from_points, metric_of
from ringroute._problem import Problem, announced
from ringroute._rules import Rules
from ringroute._tables import NoTableError, from_table
from ringroute._values import as_frame

if TYPE_CHECKING:
    import pandas

Path: TypeAlias = str | os.PathLike[str]

_ON_FILES = {"area", "cover", "encoding", "matrix_labels", "max_message", "positions", "profile"}
_ON_FILES |= {"sheet", "stops", "street"}
_ON_TABLES = {"column", "decimal", "no_edge", "weight"}


class Reading(TypedDict, total=False):
    """The rules for a route, and how data is read. Most are named as the command's flags are."""

    required: Iterable[tuple[Any, Any]] | Path | None
    directed: bool | None
    shape: Literal["cycle", "path", "walk"] | None
    start: Any
    end: Any
    visit: Iterable[Any] | None
    turns: Iterable[tuple[Any, Any, Any, float]] | Path | None
    u_turns: Literal["allow", "dead-ends"] | float | None
    weight: str | None
    metric: AnyMetric
    no_edge: float | str | None
    column: Mapping[str, Any] | None
    decimal: Literal["point", "comma"] | None
    cover: Iterable[str] | None
    street: Iterable[str] | None
    profile: Literal["car", "bike", "foot"] | None
    area: Path | None
    stops: Any
    positions: Any
    sheet: str | None
    encoding: str | None
    matrix_labels: bool | None
    max_message: int | None


def read(data: object, **keywords: Unpack[Reading]) -> Problem:
    """The problem that `solve` would make of these arguments, for a `Client` and its jobs."""
    return announced(problem_of(data, keywords))


def problem_of(data: Any, keywords: Mapping[str, Any]) -> Problem:
    if unknown := keywords.keys() - Reading.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    given = {name: value for name, value in keywords.items() if value is not None}
    rules: Any = {name: given.pop(name) for name in given.keys() & Rules.__annotations__.keys()}
    if isinstance(data, Problem):
        _allow(given | rules, set(), "a Problem, which has its rules")
        return data
    if isinstance(data, str | os.PathLike):
        _allow(given, _ON_FILES | _ON_TABLES, "a file")
        return from_file(data, _with_weight_column(given) | rules)
    if hasattr(data, "is_multigraph"):
        _allow(given, {"weight"}, "a graph")
        if is_osmnx(data):
            return from_osmnx(data, keywords.get("weight", "length"), rules)
        return from_networkx(data, keywords.get("weight", "weight"), **rules)
    if (frame := as_frame(data)) is not None:
        return _of_frame(frame, given, rules)
    if isinstance(data, Mapping):
        return _of_points(data, given, rules)
    if hasattr(data, "tocsr"):
        return _of_matrix(data, given, rules)
    if isinstance(data, bytes) or hasattr(data, "read") or not isinstance(data, Iterable):
        raise BadInputError(
            f"data is a {type(data).__name__}, but must be an array, a frame, a graph or a path"
        )
    if isinstance(data, numpy.matrix):  # Its rows are matrices again.
        data = numpy.asarray(data)
    return _of_rows(data if isinstance(data, numpy.ndarray) else list(data), given, rules)


def _of_frame(frame: "pandas.DataFrame", given: dict[str, Any], rules: Any) -> Problem:
    if frame.empty:
        raise BadInputError("the frame is empty")
    square = frame.shape[0] == frame.shape[1]
    if not given.keys() & {"column", "weight"}:
        if _matrix.is_numbered(frame.columns):
            if square and _is_matrix(frame, given):
                return _of_matrix(frame, given, rules)
            return _of_rows(frame.to_numpy(dtype=object).tolist(), given, rules, frame.index)
        if _matrix.labelled(frame) is not None:
            return _of_matrix(frame, given, rules)
        if square and not any(isinstance(title, str) for title in frame.columns):
            return _of_matrix(frame, given, rules)
    try:
        _allow(given, _ON_TABLES | {"metric"}, "a frame")
        reading = _with_weight_column(given)
        return from_table(frame, rules, reading, metric=metric_of(reading.pop("metric", None)))
    except NoTableError as error:
        if square and (len(frame) > 1 and _matrix.has_blank_diagonal(frame)):
            return _of_matrix(frame, given, rules)
        hint = "; or, if this is a matrix, label its rows as its columns" if square else ""
        raise BadInputError(f"{error}{hint}") from error


def _of_rows(
    rows: Any, given: dict[str, Any], rules: Any, labels: Iterable[Any] | None = None
) -> Problem:
    """Rows without titles, which are told by their shape."""
    if (isinstance(rows, numpy.ndarray) and rows.ndim not in (1, 2)) or not len(rows):
        raise BadInputError(
            f"data must have rows and columns, but its shape is {numpy.shape(rows)}"
        )
    first = rows[0]
    if isinstance(first, Street):
        _allow(given, set(), "streets")
        return from_streets(rows, **rules)
    if isinstance(first, str | int | float | numpy.number):
        raise BadInputError(f"data must have rows and columns, but begins with {first!r}")
    named = isinstance(first, Mapping) or not isinstance(first, Sized)
    width = 2 if named else len(first)
    if not named and width == len(rows) and _is_matrix(rows, given):
        return _of_matrix(rows, given, rules)
    if width == 3 and "metric" not in given:
        if isinstance(first[0], str | tuple) or isinstance(first[1], str | tuple):
            _allow(given, set(), "edges")
            return from_edges(rows, **rules)
        kinds = "edges, points or a matrix" if len(rows) == 3 else "edges or points"
        raise BadInputError(
            f"rows of three numbers could be {kinds}; pass them through ringroute.from_edges,"
            " from_points or from_matrix"
        )
    if width not in (2, 3):
        raise BadInputError(f"{len(rows)} rows of {width} are neither a square matrix nor points")
    if width == len(rows) == 2 and not named and "metric" not in given:
        raise BadInputError(
            "two rows of two could be points or a matrix; pass them through ringroute.from_points"
            " or from_matrix"
        )
    points = dict(zip(labels, rows, strict=True)) if labels is not None else rows
    if len(points) != len(rows):
        raise BadInputError("the frame's index has a label twice")
    return _of_points(points, given, rules)


def _is_matrix(square: Any, given: Mapping[str, Any]) -> bool:
    """A square of two or three columns could also be points or edges."""
    if "metric" in given:
        return False
    return len(square) not in (2, 3) or _matrix.has_blank_diagonal(square)


def _of_matrix(rows: Any, given: Mapping[str, Any], rules: Any) -> Problem:
    _allow(given, {"no_edge"}, "a matrix")
    return _matrix.matrix_problem(rows, None, given.get("no_edge"), rules, wary=True)


def _of_points(points: Any, given: Mapping[str, Any], rules: Any) -> Problem:
    _allow(given, {"metric"}, "points")
    return from_points(points, given.get("metric"), **rules)


def _with_weight_column(given: Mapping[str, Any]) -> dict[str, Any]:
    reading = dict(given)
    if not isinstance(reading.get("column", {}), Mapping):
        raise BadInputError('column maps roles to titles, as in column={"weight": "Fare"}')
    if "weight" in reading:
        reading["column"] = {**reading.get("column", {}), "weight": reading.pop("weight")}
    return reading


def _allow(given: Mapping[str, Any], names: set[str], kind: str) -> None:
    if needless := given.keys() - names:
        raise BadInputError(f"{min(needless)}= means nothing for {kind}")
