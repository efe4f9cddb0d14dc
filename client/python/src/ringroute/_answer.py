"""The outcome of a solve, in the caller's terms."""

import os
from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

import grpc

from ringroute import _child
from ringroute._errors import RingrouteError
from ringroute._flags import absolute, in_keywords
from ringroute._problem import Leg, Problem
from ringroute._status import Status
from ringroute.child.files_pb2 import SaveRequest, Solved
from ringroute.v1.result_pb2 import Result

_MOST_SHOWN = 12


@dataclass(frozen=True, repr=False)
class Answer:
    """A problem and the contract's result for it."""

    problem: Problem
    result: Result

    @property
    def status(self) -> Status:
        """What was proved."""
        return Status(self.result.status)

    @property
    def cost(self) -> float | None:
        """The route's cost; None without a route."""
        return self.result.tour.cost if self.result.HasField("tour") else None

    @property
    def lower_bound(self) -> float | None:
        """No route costs less; None if no bound is known or no route exists."""
        return self.result.lower_bound if self.result.HasField("lower_bound") else None

    @cached_property
    def route(self) -> list[Hashable] | None:
        """The labels in the order of travel. A closed route does not repeat its first."""
        return self.problem.route(self.result.tour) if self.result.HasField("tour") else None

    @property
    def closed(self) -> bool:
        """Whether a last leg leads back to the route's first vertex."""
        return self.result.tour.closed

    @cached_property
    def legs(self) -> list[Leg]:
        """The steps of the route, each with its edge; none without a route."""
        return self.problem.legs(self.result.tour)

    @property
    def reason(self) -> str:
        """Why no route exists, or what ended the solve; empty for an optimal route."""
        return self.result.reason

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes .gpx, .geojson, .svg, .csv, .json or .tour, as the command's --output does."""
        with _child.files(lambda said: f"{os.fspath(path)}: {in_keywords(said)}") as files:
            saved = files.Save(SaveRequest(solved=self._solved(), path=absolute(path)))
        if not saved.written:
            raise RingrouteError(
                f"{os.fspath(path)} was not written, as this {self.status} answer has no route",
                grpc.StatusCode.FAILED_PRECONDITION,
            )

    def __repr__(self) -> str:
        facts = [str(self.status)]
        if self.route is not None:
            facts.append(f"cost {self.cost:.15g}")
        if self.lower_bound is not None and self.status != Status.OPTIMAL:
            facts.append(f"lower bound {self.lower_bound:.15g}")
        if self.result.HasField("rounding"):
            facts.append(f"weights rounded by up to {self.result.rounding.max_error:.2g}")
        if self.route is not None:
            names = [str(label) for label in self.route + self.route[: self.closed]]
            if len(names) > _MOST_SHOWN:
                names[_MOST_SHOWN - 3 : -2] = ["..."]
            facts.append("route " + " -> ".join(names))
        return f"<Answer {', '.join(facts)}{': ' if self.reason else ''}{self.reason}>"

    def _repr_svg_(self) -> str | None:
        """A notebook shows this picture, or else the text."""
        if self.route is None:
            return None
        try:
            with _child.files() as files:
                return files.Draw(self._solved()).svg
        except RingrouteError:  # An answer from a remote server, on a machine without Java.
            return None

    def _solved(self) -> Solved:
        return Solved(problem=self.problem.message, result=self.result)
