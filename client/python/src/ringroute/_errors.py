"""What a call can raise. Infeasibility and limits are results, not errors."""

from collections.abc import Iterator
from contextlib import contextmanager

import grpc


class RingrouteError(Exception):
    """A refusal or a lost connection; `code` is its gRPC status, and `__cause__` gRPC's error."""

    def __init__(self, message: str, code: grpc.StatusCode = grpc.StatusCode.UNKNOWN) -> None:
        super().__init__(message)
        self.code = code


class BadInputError(RingrouteError, ValueError):
    """A problem or option that cannot be used. The message names the field and the value."""

    def __init__(self, message: str) -> None:
        super().__init__(message, grpc.StatusCode.INVALID_ARGUMENT)


class RingrouteWarning(UserWarning):
    """Something that was assumed, ignored or lost."""


@contextmanager
def translated() -> Iterator[None]:
    """Turns gRPC's errors into this package's."""
    try:
        yield
    except grpc.RpcError as error:
        message = error.details() or error.code().name
        if error.code() == grpc.StatusCode.INVALID_ARGUMENT:
            raise BadInputError(message) from error
        if error.code() == grpc.StatusCode.UNAVAILABLE:
            message += "; if no server is running, start one with `ringroute serve`"
        raise RingrouteError(message, error.code()) from error
