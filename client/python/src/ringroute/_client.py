"""The connection to a server."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any, BinaryIO, Literal, Self

import grpc

from ringroute._errors import translated
from ringroute._events import Events
from ringroute._problem import Problem, compact
from ringroute._proofs import Proving
from ringroute.v1 import job_pb2, job_pb2_grpc, solver_pb2_grpc
from ringroute.v1.job_pb2 import Job
from ringroute.v1.result_pb2 import Result
from ringroute.v1.solver_pb2 import Options, SolveRequest

_CHANNEL_OPTIONS = [
    # The server limits requests, and is trusted with the size of its answers.
    ("grpc.max_receive_message_length", -1),
    ("grpc.max_reconnect_backoff_ms", 5000),
    # Finds a server that vanished without a word. By default, pings stop after two without data.
    ("grpc.keepalive_time_ms", 30_000),
    ("grpc.keepalive_timeout_ms", 20_000),
    ("grpc.http2.ping_timeout_ms", 20_000),
    ("grpc.http2.max_pings_without_data", 0),
]


@dataclass(frozen=True)
class Tls:
    """PEM files: the authority to trust (default: public ones) and, for mutual TLS, our own."""

    ca: str | PathLike[str] | None = None
    cert: str | PathLike[str] | None = None
    key: str | PathLike[str] | None = None


class Client:
    """A connection to HOST:PORT, which threads may share. Close it, or use it in a `with`."""

    def __init__(
        self, address: str = "localhost:50051", *, token: str | None = None, tls: Tls | None = None
    ) -> None:
        if tls is None:
            self._channel = grpc.insecure_channel(address, _CHANNEL_OPTIONS)
        else:
            pems = (
                Path(file).read_bytes() if file else None for file in (tls.ca, tls.key, tls.cert)
            )
            credentials = grpc.ssl_channel_credentials(*pems)
            self._channel = grpc.secure_channel(address, credentials, _CHANNEL_OPTIONS)
        self._metadata = (("authorization", f"Bearer {token}"),) if token else ()
        self._solver = solver_pb2_grpc.SolverServiceStub(self._channel)
        self._jobs = job_pb2_grpc.JobServiceStub(self._channel)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Disconnects, which ends solves but not jobs."""
        self._channel.close()

    def solve(
        self, problem: Problem, options: Options | None = None, *, proof: BinaryIO | None = None
    ) -> Result:
        """Waits until the result is proved, or for a limit of the options."""
        return self.stream(problem, options, proof=proof).result()

    def stream(
        self, problem: Problem, options: Options | None = None, *, proof: BinaryIO | None = None
    ) -> Events:
        """Starts a solve, which lasts until its events end or are cancelled.

        A file given as `proof` holds the proof once the result comes, unless that has a reason in
        `proof.missing`.
        """
        return start(partial(self._solver.Solve, metadata=self._metadata), problem, options, proof)

    def submit(
        self,
        problem: Problem,
        options: Options | None = None,
        *,
        idempotency_key: str = "",
        replicas: int | Literal["all"] = 0,
    ) -> str:
        """Stores a job, which outlives this connection, and returns its id.

        Up to so many replicas work on it while they are idle; by default, one.
        """
        request = job_pb2.SubmitJobRequest(
            problem=compact(problem.message),
            options=options,
            idempotency_key=idempotency_key,
            replicas=-1 if replicas == "all" else replicas,
        )
        with translated():
            return self._jobs.SubmitJob(request, metadata=self._metadata).job.id

    def watch(self, job_id: str, *, patience_seconds: float = 60) -> Events:
        """Follows a job from its current state, and re-attaches after an outage up to so long."""
        request = job_pb2.WatchJobRequest(id=job_id)
        return Events(
            lambda: self._jobs.WatchJob(request, metadata=self._metadata), patience_seconds
        )

    def get(self, job_id: str) -> Job:
        """A job's state so far."""
        with translated():
            return self._jobs.GetJob(job_pb2.GetJobRequest(id=job_id), metadata=self._metadata).job

    def proof(self, job_id: str, file: BinaryIO) -> None:
        """Writes the proof of a finished job that was submitted with `Options(proof=True)`."""
        request = job_pb2.GetProofRequest(id=job_id)
        while True:
            with translated():
                part = self._jobs.GetProof(request, metadata=self._metadata)
            file.write(part.chunk)
            request.offset += len(part.chunk)
            if request.offset >= part.proof.size_bytes:
                return

    def stop(self, job_id: str) -> Job:
        """Ends a job with its best route so far."""
        request = job_pb2.StopJobRequest(id=job_id)
        with translated():
            return self._jobs.StopJob(request, metadata=self._metadata).job

    def delete(self, job_id: str) -> None:
        """Forgets a job, and ends it if it is running."""
        with translated():
            self._jobs.DeleteJob(job_pb2.DeleteJobRequest(id=job_id), metadata=self._metadata)


def start(
    solve: Callable[[SolveRequest], Any],
    problem: Problem,
    options: Options | None,
    proof: BinaryIO | None,
) -> Events:
    """Calls Solve, on whichever connection."""
    request = SolveRequest(problem=compact(problem.message), options=options)
    request.options.proof |= proof is not None
    return Events(lambda: Proving(solve(request), proof))
