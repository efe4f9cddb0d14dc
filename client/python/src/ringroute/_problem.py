"""A problem, and its routes in the caller's labels."""

import warnings
from collections.abc import Hashable
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

import numpy
from google.protobuf.json_format import MessageToJson

from ringroute._errors import RingrouteWarning
from ringroute.v1 import problem_pb2 as pb
from ringroute.v1.result_pb2 import Tour
from ringroute.v1.solver_pb2 import Options

# Below this size a whole matrix takes under 8 MB, which any server has room for.
_LARGE = 1000


@dataclass(frozen=True)
class Leg:
    """One step of a route."""

    source: Hashable
    target: Hashable
    weight: float
    turn_weight: float
    """What the turn onto the leg costs, besides its weight."""
    edge: int | None
    """The place of its edge in the problem's list, if there is one."""
    reversed: bool
    """Whether it runs from that edge's target to its source."""
    serves: bool
    """Whether it is the pass that a required edge asks for."""
    key: Hashable = field(default=None, compare=False)
    """In a NetworkX multigraph, the key of its edge."""


@dataclass(frozen=True)
class Problem:
    """The message that a server gets, and the caller's label for each of its vertices."""

    message: pb.Problem
    labels: tuple[Hashable, ...]
    warnings: tuple[str, ...] = field(default=(), compare=False)
    """What was assumed or ignored in reading it."""
    options: Options | None = field(default=None, compare=False, repr=False)
    """The options that its file gives."""
    keys: tuple[tuple[Hashable, Hashable], ...] = field(default=(), compare=False, repr=False)
    """For each listed edge, its keys in a multigraph: along it, and back."""

    def save(self, path: str | PathLike[str]) -> None:
        """Writes it as JSON, just as it is sent, so that the command can verify its proof."""
        Path(path).write_text(MessageToJson(compact(self.message), indent=None), "utf-8")

    def route(self, tour: Tour) -> list[Hashable]:
        """The labels along a tour. A closed one does not repeat its first."""
        return [self.labels[vertex] for vertex in tour.vertices]

    def legs(self, tour: Tour) -> list[Leg]:
        """The steps of a tour in the order of travel."""
        route = self.route(tour)

        def leg(at: int) -> Leg:
            edge = tour.leg_edges[at] if tour.leg_edges and tour.leg_edges[at] >= 0 else None
            back = bool(tour.leg_reversed) and tour.leg_reversed[at]
            return Leg(
                source=route[at],
                target=route[(at + 1) % len(route)],
                weight=tour.leg_weights[at],
                turn_weight=tour.turn_weights[at] if tour.turn_weights else 0,
                edge=edge,
                reversed=back,
                serves=bool(tour.leg_serves) and tour.leg_serves[at],
                key=self.keys[edge][back] if self.keys and edge is not None else None,
            )

        return [leg(at) for at in range(len(tour.leg_weights))]


def compact(message: pb.Problem) -> pb.Problem:
    """The same problem, with only the triangle of a large symmetric matrix: half the bytes."""
    size = message.matrix.size
    if size < _LARGE or len(message.matrix.weights) != size * size:
        return message
    weights = numpy.array(message.matrix.weights).reshape(size, size)
    above = ~numpy.tri(size, dtype=bool)
    if not numpy.array_equal(weights[above], weights.T[above], equal_nan=True):
        return message
    fields: dict[str, Any] = {part.name: value for part, value in message.ListFields()}
    fields["matrix"] = pb.Matrix(size=size, weights=weights[above].tolist())
    return pb.Problem(**fields)


def announced(problem: Problem) -> Problem:
    """Issues a problem's warnings, at the line that called the caller."""
    for warning in problem.warnings:
        warnings.warn(warning, RingrouteWarning, stacklevel=3)
    return problem
