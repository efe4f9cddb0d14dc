"""Tells matrices, edges and points apart, and refuses what could be read in two ways."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from numbers import Integral, Number
from typing import TYPE_CHECKING, Any

import numpy

from ringroute import _columns, _matrix
from ringroute._edges import Street, from_streets
from ringroute._errors import BadInputError
from ringroute._points import from_points, metric_of
from ringroute._problem import Problem
from ringroute._tables import NoTableError, from_table
from ringroute._values import as_frame, is_numbered, items

if TYPE_CHECKING:
    import pandas

ON_TABLES = {"column", "decimal", "no_edge", "weight"}
_SAY_WHICH = "; say which with ringroute.from_edges, from_points or from_matrix"


def from_values(data: Any, given: dict[str, Any], rules: Any) -> Problem:
    """A problem on a frame, an array, a mapping or rows."""
    if hasattr(data, "geom_type") and hasattr(data, "to_frame"):
        data = data.to_frame("geometry").set_geometry("geometry")
    if (frame := as_frame(data)) is not None:
        return _of_frame(frame, given, rules)
    if hasattr(data, "to_frame") and hasattr(data, "iloc") and data.index.is_unique:
        data = data.to_dict()  # A series.
    if isinstance(data, Mapping):
        return _of_mapping(data, given, rules)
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
        if is_numbered(frame.columns):
            if square and _is_matrix(frame, given):
                return _of_matrix(frame, given, rules)
            return _of_rows(frame.to_numpy(dtype=object).tolist(), given, rules, frame.index)
        wordless = not any(isinstance(title, str) for title in frame.columns)
        if (square and wordless) or _matrix.labelled(frame) is not None:
            return _of_matrix(frame, given, rules)
    try:
        problem = _of_table(_columns.of_frame(frame), given, rules)
    except NoTableError as error:
        _check_is_matrix(frame, error)
        return _of_matrix(frame, given, rules)
    if square and not given and _matrix.has_blank_diagonal(frame):
        cells = frame.to_numpy(dtype=str)
        if len(frame) > 3 or (len(frame) == 3 and (cells == cells.T).all()):
            raise BadInputError(f"the titles fit a table, and the diagonal a matrix{_SAY_WHICH}")
    return problem


def _check_is_matrix(frame: "pandas.DataFrame", no_table: NoTableError) -> None:
    try:
        _matrix.aligned(frame)
    except BadInputError as no_matrix:
        is_near = 0 <= frame.shape[1] - frame.shape[0] <= 2
        raise BadInputError(f"{no_table}{f'. Nor is it a matrix: {no_matrix}' * is_near}") from None


def _of_rows(
    rows: Any, given: dict[str, Any], rules: Any, labels: Iterable[Any] | None = None
) -> Problem:
    """Records go by their fields, and other rows by their shape."""
    if (isinstance(rows, numpy.ndarray) and rows.ndim not in (1, 2)) or not len(rows):
        raise BadInputError(f"data must have rows and columns; its shape is {numpy.shape(rows)}")
    first = rows[0]
    if isinstance(first, Street):
        allow(given, set(), "streets")
        return from_streets(rows, **rules)
    if titles := _columns.titles_of(rows):
        try:
            return _of_table(_columns.of_rows(titles, rows), given, rules)
        except NoTableError:
            if isinstance(first, Mapping):
                raise
    if isinstance(first, str | Number):
        raise BadInputError(f"data must have rows and columns, but begins with {first!r}")
    if not isinstance(first, Iterable):
        return _of_points(dict(enumerate(rows)), given, rules)
    width = len(items(first, "row 0"))
    if width == len(rows) and _is_matrix(rows, given):
        return _of_matrix(rows, given, rules)
    if width == 3 and "metric" not in given:
        table = _columns.of_rows(["from", "to", "weight"], rows)
        if any(
            all(isinstance(cell, Number | None) for cell in ends) for _, ends in table.columns[:2]
        ):
            raise BadInputError(f"rows of three with numbers could be edges or points{_SAY_WHICH}")
        return _of_table(table, given, rules)
    if width not in (2, 3):
        raise BadInputError(f"{len(rows)} rows of {width} are neither a square matrix nor points")
    if width == len(rows) and "metric" not in given:
        raise BadInputError(f"two rows of two could be points or a matrix{_SAY_WHICH}")
    points = dict(zip(range(len(rows)) if labels is None else labels, rows, strict=True))
    if len(points) != len(rows):
        raise BadInputError("the frame's index has a label twice")
    return _of_points(points, given, rules)


def _of_mapping(points: Mapping[Any, Any], given: dict[str, Any], rules: Any) -> Problem:
    """A mapping may also hold columns, or the rows of a matrix."""
    titles = sum(bool(_columns.COORDINATE.fullmatch(str(key))) for key in points)
    rows = list(points.values())
    square = all(isinstance(row, list | tuple) and len(row) == len(rows) for row in rows)
    if "metric" not in given and (
        (titles > 1 and len(points) <= titles + 1) or (square and _is_matrix(rows, given))
    ):
        raise BadInputError(
            "a mapping is read as labels and their points; make a frame of columns or of a matrix,"
            ' or add metric="euclidean" if these are points'
        )
    return _of_points(points, given, rules)


def _of_points(points: Mapping[Any, Any], given: Mapping[str, Any], rules: Any) -> Problem:
    allow(given, {"metric"}, "points")
    named: dict[Any, Any] = {
        label: getattr(point, "_asdict", dict)() for label, point in points.items()
    }
    if all(fields.keys() & {"lat", "latitude"} for fields in named.values()):
        points = named
    problem = from_points(points, given.get("metric"), **rules)
    plain = [
        [*p] for p in points.values() if isinstance(p, Iterable) and not isinstance(p, Mapping)
    ]
    if "metric" in given or not plain:
        return problem
    if any(isinstance(cell, str) for row in plain for cell in row):
        raise BadInputError(
            "coordinates must be numbers, not text; if these are edges, add weights"
        )
    # In edges or lists of neighbours, vertices are numbered without a gap, and each is met again.
    met = Counter(cell for row in plain for cell in row)
    if (
        all(isinstance(cell, Integral) and count > 1 for cell, count in met.items())
        and max(met) - min(met) == len(met) - 1 > 1
        and all(len(set(row)) == len(row) for row in plain)
    ):
        return warned(problem, "these are read as points; if they are edges, make a graph of them")
    return problem


def _is_matrix(square: Any, given: Mapping[str, Any]) -> bool:
    """A square of two or three columns could also be points or edges."""
    if "metric" in given:
        return False
    return len(square) not in (2, 3) or _matrix.has_blank_diagonal(square)


def _of_matrix(rows: Any, given: Mapping[str, Any], rules: Any) -> Problem:
    allow(given, {"no_edge"}, "a matrix")
    return _matrix.matrix_problem(rows, None, given.get("no_edge"), rules, wary=True)


def _of_table(table: _columns.Columns, given: Mapping[str, Any], rules: Any) -> Problem:
    allow(given, ON_TABLES | {"metric"}, "a table")
    reading = with_weight_column(given)
    metric = metric_of(reading.pop("metric", None))
    return from_table(table, rules, reading, metric)


def with_weight_column(given: Mapping[str, Any]) -> dict[str, Any]:
    reading = dict(given)
    if not isinstance(reading.get("column", {}), Mapping):
        raise BadInputError('column maps roles to titles, as in column={"weight": "Fare"}')
    if "weight" in reading:
        reading["column"] = {**reading.get("column", {}), "weight": reading.pop("weight")}
    return reading


def warned(problem: Problem, warning: str) -> Problem:
    return replace(problem, warnings=(*problem.warnings, warning))


def allow(given: Mapping[str, Any], names: set[str], kind: str) -> None:
    if needless := given.keys() - names:
        raise BadInputError(f"{min(needless)}= means nothing for {kind}")
