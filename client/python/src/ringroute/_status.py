"""What a solve proved."""

from enum import IntEnum, nonmember

from ringroute.v1 import result_pb2 as pb


class Status(IntEnum):
    """Each equals the number in a `Result`, and prints as its name."""

    OPTIMAL = pb.STATUS_OPTIMAL
    """No route is cheaper."""
    FEASIBLE = pb.STATUS_FEASIBLE
    """There is a route, and the solve ended before the proof."""
    INFEASIBLE = pb.STATUS_INFEASIBLE
    """No route exists."""
    UNKNOWN = pb.STATUS_UNKNOWN
    """The solve ended before it found a route or proved that there is none."""

    # It stands in for the contract's enum too, so it has all that that has.
    STATUS_UNSPECIFIED = nonmember(pb.STATUS_UNSPECIFIED)
    STATUS_OPTIMAL = nonmember(pb.STATUS_OPTIMAL)
    STATUS_FEASIBLE = nonmember(pb.STATUS_FEASIBLE)
    STATUS_INFEASIBLE = nonmember(pb.STATUS_INFEASIBLE)
    STATUS_UNKNOWN = nonmember(pb.STATUS_UNKNOWN)
    DESCRIPTOR = nonmember(pb.Status.DESCRIPTOR)
    ValueType = nonmember(pb.Status.ValueType)
    Name = nonmember(pb.Status.Name)
    Value = nonmember(pb.Status.Value)
    keys = nonmember(pb.Status.keys)
    values = nonmember(pb.Status.values)
    items = nonmember(pb.Status.items)

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"Status.{self.name}"

    def __format__(self, form: str) -> str:
        return format(self.name, form)
