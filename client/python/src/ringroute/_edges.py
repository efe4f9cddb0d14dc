"""Builds problems from lists of edges, and of streets, which have directions of their own."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import KW_ONLY, dataclass
from typing import SupportsFloat, Unpack

from ringroute import _columns, _tables
from ringroute._errors import BadInputError
from ringroute._problem import Problem, announced
from ringroute._rules import Rules, finish
from ringroute._values import as_frame, is_numbered, number, rows
from ringroute.v1 import problem_pb2 as pb


@dataclass(frozen=True)
class Street:
    """An edge that weighs the same both ways, unless it is one-way or has a reverse weight.

    A required street is travelled once in any open direction, and with `both` in each.
    """

    source: Hashable
    target: Hashable
    weight: SupportsFloat
    _: KW_ONLY
    reverse_weight: SupportsFloat | None = None
    one_way: bool = False
    required: bool = False
    both: bool = False


def from_edges(
    edges: Iterable[tuple[Hashable, Hashable, SupportsFloat]], **rules: Unpack[Rules]
) -> Problem:
    """A problem on edges given as (from, to, weight), or as a frame with such titles."""
    if (frame := as_frame(edges)) is not None and not is_numbered(frame.columns):
        return announced(_tables.from_table_of("edges", _columns.of_frame(frame), rules))
    index: dict[Hashable, int] = {}
    message = edge_list(rows(edges, "edges", "from, to, weight"), index)
    return finish(pb.Problem(edges=message), index, rules)


def from_streets(streets: Iterable[Street], **rules: Unpack[Rules]) -> Problem:
    """A problem on streets. A weight of infinity closes a direction."""
    listed = list(streets)
    if not all(hasattr(street, "one_way") for street in listed):
        raise BadInputError("streets must be a list of Street; give a frame to from_edges")
    index: dict[Hashable, int] = {}
    message = pb.Streets(
        edges=edge_list(((street.source, street.target, street.weight) for street in listed), index)
    )
    for street in listed:
        message.reverse_weights.append(_reverse_weight(street))
        message.edges.required.append(_mark(street, "required"))
        message.both.append(_mark(street, "both"))
    return finish(pb.Problem(streets=message), index, rules)


def edge_list(
    edges: Iterable[tuple[Hashable, Hashable, object]], index: dict[Hashable, int]
) -> pb.EdgeList:
    """Adds the labels that it meets to the index."""
    message = pb.EdgeList()
    for source, target, weight in edges:
        message.sources.append(index.setdefault(source, len(index)))
        message.targets.append(index.setdefault(target, len(index)))
        message.weights.append(number(weight, "the weight of edge ({!r}, {!r})", source, target))
    message.vertex_count = len(index)
    return message


def _reverse_weight(street: Street) -> float:
    if not _mark(street, "one_way"):
        return float(street.weight if street.reverse_weight is None else street.reverse_weight)
    if street.reverse_weight is not None:
        raise BadInputError(f"{street} is one-way, and yet has a reverse weight")
    return math.inf


def _mark(street: Street, name: str) -> bool:
    """Words such as "no", straight from a map's tags, would count as true."""
    mark = getattr(street, name)
    if mark not in (True, False):
        raise BadInputError(f"{street} has {name}={mark!r}, not a boolean")
    return bool(mark)
