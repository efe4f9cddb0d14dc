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
from ringroute._values import as_frame, is_numbered, items, number
from ringroute.v1 import problem_pb2 as pb

if TYPE_CHECKING:
    import pandas

Weights: TypeAlias = NDArray[numpy.float64]

_DASHES = {"", "-", "\N{EN DASH}", "\N{EM DASH}"}
_BLANK = {"0", "-0", "inf", "nan", "None", "<NA>", "--", *_DASHES}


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
    no_edge: float | str | None,
    rules: Mapping[str, Any],
    *,
    wary: bool = False,
) -> Problem:
    """If wary, it also warns of weights that may be meant as missing edges."""
    if (frame := as_frame(rows)) is not None:
        frame = aligned(frame)
        numeric = all(kind.kind in "biuf" for kind in frame.dtypes)
        if not numeric:
            words = _DASHES | {str(no_edge)}
            frame = frame.astype(object).map(lambda c: None if str(c).strip() in words else c)
        rows = frame.to_numpy(dtype=float if numeric else object, na_value=math.nan)
        labels = frame.index.tolist() if labels is None else labels
    weights = _weights(rows)
    size = len(weights)
    doubts = _doubts_of_diagonal(weights) if wary else []
    blank = numpy.isnan(weights) & (frame is not None)
    if no_edge is not None:
        try:
            blank |= _matches(weights, number(no_edge, "no_edge"))
        except BadInputError:  # A frame's cells with such a word are blank already.
            if frame is None or not isinstance(no_edge, str):
                raise
    weights[blank] = math.inf
    warnings = [] if rules.get("directed") else _mirror(weights, blank, wary)
    if wary:
        warnings += doubts + (_doubts(weights) if no_edge is None else [])
    names = tuple(range(size) if labels is None else labels)
    if len(names) != size:
        raise BadInputError(f"there are {len(names)} labels for {size} rows")
    problem = finish(
        pb.Problem(matrix=pb.Matrix(size=size, weights=weights.ravel().tolist())), names, rules
    )
    return replace(problem, warnings=tuple(warnings))


def labelled(frame: "pandas.DataFrame") -> "pandas.DataFrame | None":
    """The frame with its columns in the order of its rows, if both have the same labels.

    Those of the rows may stand in the first column. They are compared as text too, since a CSV
    file gives numbers for the rows and text for the titles.
    """
    corner = frame.index.name
    # What pandas makes of a file's trailing separators and empty rows.
    stray = [str(title).startswith("Unnamed: ") for title in frame.columns]
    if any(stray):
        frame = frame.loc[:, ~(frame.isna().all().to_numpy() & stray)]
    if frame.shape[1] > 2 and frame.iloc[:, 0].dtype.kind == "O" and is_numbered(frame.index):
        frame = frame.dropna(how="all")
    if frame.shape[1] == len(frame) + 1 and len(frame) > 1:
        corner = frame.columns[0]
        frame = frame.iloc[:, 1:].set_axis(frame.iloc[:, 0].rename(None))
    if frame.shape[1] != len(frame):
        return None
    for key in (lambda label: label if isinstance(label, Hashable) else None), _spelling, _folded:
        places = {key(title): place for place, title in enumerate(frame.columns)}
        order = [places.get(key(label), -1) for label in frame.index]
        if sorted(order) == list(range(len(frame))):
            if corner in ("0", "0.0", "inf"):
                raise BadInputError(
                    f"the titles begin with {corner}, as a row of weights would; read the file"
                    " with header=None, or rename that title"
                )
            return frame.iloc[:, order]
    return None


def aligned(frame: "pandas.DataFrame") -> "pandas.DataFrame":
    """As `labelled`, where one side may also have no labels but the numbers from 0."""
    if (both := labelled(frame)) is not None:
        return both
    height, width = frame.shape
    if height != width:
        raise BadInputError(f"a matrix is square, but this has {height} rows and {width} columns")
    if is_numbered(frame.index) or is_numbered(frame.columns):
        # Only the diagonal shows whether the rows are still in the order of the columns.
        diagonal = _diagonal(frame)
        if diagonal - {""} and (height <= 3 or len(diagonal) > 1):
            raise BadInputError(
                "a matrix with labels on one side needs a diagonal of zeros or empty cells;"
                " else label its rows as its columns"
            )
        return frame.set_axis(frame.columns) if is_numbered(frame.index) else frame
    titles = set(map(_spelling, frame.columns))
    odd = [label for label in frame.index if _spelling(label) not in titles]
    fault = f"no column has the label {odd[0]!r}" if odd else "a label occurs twice"
    raise BadInputError(f"a matrix has the same labels for rows and columns, but {fault}")


def has_blank_diagonal(rows: Any) -> bool:
    """Whether a square has on its diagonal what a matrix usually has: zeros, or nothing."""
    return _diagonal(rows) <= {""}


def _diagonal(rows: Any) -> set[str]:
    """The different values on a diagonal, with "" for all that are blank."""
    if (frame := as_frame(rows)) is not None:
        cells = [frame.iat[at, at] for at in range(len(frame))]
    else:
        cells = [c for at, row in enumerate(rows) for c in items(row, f"row {at}")[at : at + 1]]
    texts = (str(cell).strip().removesuffix(".0") for cell in cells)
    return {"" if text in _BLANK else text for text in texts}


def _spelling(label: Hashable) -> str:
    return str(label).strip()


def _folded(label: Hashable) -> str:
    return _spelling(label).casefold()


def _matches(weights: Weights, sign: float) -> NDArray[numpy.bool_]:
    """The weights may have come in single precision."""
    with numpy.errstate(over="ignore"):
        single = float(numpy.float32(sign))
    was_single = math.isfinite(single) and not (weights == sign).any()
    return numpy.isnan(weights) if math.isnan(sign) else weights == (single if was_single else sign)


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


def _mirror(weights: Weights, blank: NDArray[numpy.bool_], wary: bool) -> list[str]:
    """Fills a triangle that was left blank from the other, as the command does."""
    below = numpy.tri(len(weights), k=-1, dtype=bool)
    for empty in below, below.T:
        if blank[empty].all() and not blank[empty.T].all():
            weights[empty] = weights.T[empty]
            return ["one triangle is empty, so the other counts both ways; or add directed=True"]
        if wary and numpy.isinf(weights[empty]).all() and numpy.isfinite(weights[empty.T]).any():
            return ["all edges lead one way; if they are meant both ways, add no_edge=math.inf"]
    return []


def _doubts_of_diagonal(weights: Weights) -> list[str]:
    """It is ignored, but shows labels that were taken for weights, and tables that are none."""
    diagonal = weights.diagonal()
    if len(weights) > 2 and numpy.isnan(diagonal[0]) and not diagonal[1:].any():
        raise BadInputError(
            "the first row and column look like labels; read the file with index_col=0 and its"
            " header, or put a 0 in the corner"
        )
    if len(numpy.unique(diagonal[numpy.isfinite(diagonal)])) > 1:
        return ["this is read as a matrix, whose diagonal is ignored, though it holds weights"]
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
