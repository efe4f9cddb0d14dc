"""Builds problems from matrices: nested lists, arrays and frames."""

import math
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, SupportsFloat, TypeAlias, Unpack

import numpy
from numpy.typing import NDArray

from ringroute._errors import BadInputError
from ringroute._problem import Problem, announced
from ringroute._rules import Rules, finish
from ringroute._values import as_frame, items, number
from ringroute.v1 import problem_pb2 as pb

if TYPE_CHECKING:
    import pandas

Weights: TypeAlias = NDArray[numpy.float64]

# Below this size a whole matrix takes under 8 MB, which any server has room for.
_LARGE = 1000


def from_matrix(
    rows: Iterable[Iterable[SupportsFloat | None]],
    labels: Iterable[Hashable] | None = None,
    *,
    no_edge: float | None = None,
    **rules: Unpack[Rules],
) -> Problem:
    """A problem on a square matrix: nested lists, an array, or a frame, which has its own labels.

    None, infinity, `no_edge` and a frame's empty cells mean no edge.
    """
    return announced(matrix_problem(rows, labels, no_edge, rules))


def matrix_problem(
    rows: Any,
    labels: Iterable[Hashable] | None,
    no_edge: float | None,
    rules: Mapping[str, Any],
    *,
    wary: bool = False,
) -> Problem:
    """If wary, it also warns of weights that may be meant as missing edges."""
    if (frame := as_frame(rows)) is not None:
        frame = aligned(frame)
        weights = _weights(frame.to_numpy(dtype=_type_of(frame), na_value=math.nan))
        blank = numpy.isnan(weights)
        labels = frame.index.tolist() if labels is None else labels
    else:
        weights = _weights(rows)
        blank = numpy.zeros_like(weights, dtype=bool)
    size = len(weights)
    if no_edge is not None:
        sign = number(no_edge, "no_edge")
        blank |= numpy.isnan(weights) if math.isnan(sign) else weights == sign
    weights[blank] = math.inf
    warnings = [] if rules.get("directed") else _mirror(weights, blank)
    if wary and no_edge is None:
        warnings += _doubts(weights)
    names = tuple(range(size) if labels is None else labels)
    if len(names) != size:
        raise BadInputError(f"there are {len(names)} labels for {size} rows")
    problem = finish(pb.Problem(matrix=_message(size, weights.ravel())), names, rules)
    return replace(problem, warnings=tuple(warnings))


def labelled(frame: "pandas.DataFrame") -> "pandas.DataFrame | None":
    """The frame with its columns in the order of its rows, if both have the same labels.

    Those of the rows may stand in the first column. They are compared as text too, since a CSV
    file gives numbers for the rows and text for the titles.
    """
    if frame.shape[1] == len(frame) + 1 and len(frame) > 1:
        frame = frame.iloc[:, 1:].set_axis(frame.iloc[:, 0].tolist())
    if frame.shape[1] != len(frame):
        return None
    for key in (lambda label: label), str:
        places = {key(title): place for place, title in enumerate(frame.columns)}
        order = [places.get(key(label), -1) for label in frame.index]
        if sorted(order) == list(range(len(frame))):
            return frame.iloc[:, order]
    return None


def aligned(frame: "pandas.DataFrame") -> "pandas.DataFrame":
    """As `labelled`, where one side may also have no labels but the numbers from 0."""
    if (both := labelled(frame)) is not None:
        return both
    height, width = frame.shape
    if height != width:
        raise BadInputError(f"a matrix is square, but this has {height} rows and {width} columns")
    if is_numbered(frame.index):
        return frame.set_axis(frame.columns)
    if is_numbered(frame.columns):
        return frame
    titles = set(map(str, frame.columns))
    odd = [label for label in frame.index if str(label) not in titles]
    fault = f"no column has the label {odd[0]!r}" if odd else "a label occurs twice"
    raise BadInputError(f"a matrix has the same labels for rows and columns, but {fault}")


def is_numbered(labels: "pandas.Index[Any]") -> bool:
    """Whether an axis has only the numbers that pandas gives it."""
    return labels.name is None and labels.tolist() == list(range(len(labels)))


def has_blank_diagonal(rows: Any) -> bool:
    """Whether a square has on its diagonal what a matrix usually has: zeros, or nothing."""
    cells = numpy.asarray(rows, dtype=object).diagonal()
    return all(
        c is None or (isinstance(c, int | float) and not 0 < abs(c) < math.inf) for c in cells
    )


def compact(message: pb.Problem) -> pb.Problem:
    """The same problem, with only the triangle of a large symmetric matrix: half the bytes."""
    size = message.matrix.size
    if size < _LARGE or len(message.matrix.weights) != size * size:
        return message
    weights = numpy.array(message.matrix.weights).reshape(size, size)
    above = ~numpy.tri(size, dtype=bool)
    if not numpy.array_equal(weights[above], weights.T[above], equal_nan=True):
        return message
    fields: dict[str, Any] = {field.name: value for field, value in message.ListFields()}
    fields["matrix"] = _message(size, weights[above])
    return pb.Problem(**fields)


def _message(size: int, weights: Weights) -> pb.Matrix:
    return pb.Matrix(size=size, weights=weights.tolist())


def _type_of(frame: "pandas.DataFrame") -> type:
    return float if all(kind.kind in "biuf" for kind in frame.dtypes) else object


def _weights(rows: Any) -> Weights:
    """A square of its own."""
    if hasattr(rows, "tocsr"):
        raise BadInputError("a sparse matrix lists edges; give it to from_networkx as a graph")
    if isinstance(rows, numpy.ndarray) and rows.ndim == 2 and rows.dtype.kind in "biuf":
        table: Any = numpy.asarray(numpy.ma.filled(rows.astype(float), math.inf))
    else:
        table = [_row(row, place) for place, row in enumerate(items(rows, "the matrix"))]
    for place, row in enumerate(table):
        if len(row) != len(table):
            raise BadInputError(
                f"row {place} has {len(row)} weights, but there are {len(table)} rows"
            )
    return numpy.asarray(table, dtype=float).reshape(len(table), len(table))


def _row(row: Any, place: int) -> list[float]:
    what = f"a weight in row {place}"
    return [math.inf if c is None else number(c, what) for c in items(row, f"row {place}")]


def _mirror(weights: Weights, blank: NDArray[numpy.bool_]) -> list[str]:
    """Fills a triangle that was left blank from the other, as the command does."""
    below = numpy.tri(len(weights), k=-1, dtype=bool)
    for empty in below, below.T:
        if blank[empty].all() and not blank[empty.T].all():
            weights[empty] = weights.T[empty]
            return ["one triangle is empty, so the other counts both ways; or add directed=True"]
    return []


def _doubts(weights: Weights) -> list[str]:
    """Programs write 0, -1 or -999 where there is no edge."""
    off = weights[~numpy.eye(len(weights), dtype=bool)]
    signs = numpy.unique(off[off < 0]).tolist()
    if not signs and (off == 0).any() and numpy.isfinite(off).all():
        signs = [0]
    if len(signs) == 1 and signs[0] in (0, -1, -9, -99, -999, -9999) and (off > 0).any():
        return [
            f"{signs[0]:g} is taken for a weight; if it means no edge, add no_edge={signs[0]:g}"
        ]
    return []
