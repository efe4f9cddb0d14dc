"""The process that solves for this one. It starts at the first need, and ends when this one does.

It listens on loopback and answers only to a secret, which it tells through a pipe. It ends as soon
as its standard input closes, which the system sees to even if this process is killed.
"""

import atexit
import os
import re
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import IO, Any

import grpc

from ringroute import _java
from ringroute._errors import BadInputError, RingrouteError, translated
from ringroute.child.files_pb2_grpc import FileServiceStub
from ringroute.v1.solver_pb2_grpc import SolverServiceStub

_READY = re.compile(rb"ringroute ready (\d+) (\w+)")
_LAST_LINES = 8
_PATIENCE_SECONDS = 3
# A proxy from the environment must see neither the secret nor the data.
_CHANNEL_OPTIONS = [("grpc.max_receive_message_length", -1), ("grpc.enable_http_proxy", 0)]


class Child:
    """A running solver, and the way to it."""

    def __init__(self) -> None:
        command = [*_java.command(), "--enable-native-access=ALL-UNNAMED"]
        # In a group of its own it does not hear the Ctrl-C that is meant for one solve.
        self.process = subprocess.Popen(
            [*command, "-cp", _java.jar(), "org.ringroute.cli.Child"],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env=_java.environment(),
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        assert self.process.stdin is not None
        assert self.process.stdout is not None
        self.lifeline = self.process.stdin
        self._said: deque[bytes] = deque(maxlen=_LAST_LINES)
        try:
            port, secret = self._await_ready(self.process.stdout)
        except BaseException:
            self.process.kill()
            self.process.communicate()
            raise
        self._listener = threading.Thread(target=self._listen, args=[self.process.stdout])
        self._listener.daemon = True
        self._listener.start()
        self.address = f"127.0.0.1:{port}"
        self._channel = grpc.insecure_channel(self.address, _CHANNEL_OPTIONS)
        self._metadata = (("authorization", f"Bearer {secret}"),)
        self.solver = SolverServiceStub(self._channel)
        self.files = FileServiceStub(self._channel)
        for stub in self.solver, self.files:
            for name, call in vars(stub).items():
                setattr(stub, name, partial(call, metadata=self._metadata))

    def close(self) -> None:
        self._channel.close()
        self.lifeline.close()
        self.process.kill()
        self.process.wait()

    @contextmanager
    def watched(self) -> Iterator[None]:
        """Tells of the process's end in place of a lost connection."""
        try:
            yield
        except RingrouteError as error:
            if error.code == grpc.StatusCode.UNAVAILABLE:
                with suppress(subprocess.TimeoutExpired):
                    self.process.wait(_PATIENCE_SECONDS)
                    self._listener.join(_PATIENCE_SECONDS)
                    raise self._ended() from error
                advice = "it may be out of memory; allow more, as in RINGROUTE_JAVA_OPTS=-Xmx8g"
                raise RingrouteError(
                    f"the solver dropped the call: {advice}", error.code
                ) from error
            raise

    def _await_ready(self, output: IO[bytes]) -> tuple[str, str]:
        for line in output:
            if ready := _READY.search(line):
                return ready[1].decode(), ready[2].decode()
            self._said.append(line)
        self.process.wait()
        raise self._ended()

    def _listen(self, output: IO[bytes]) -> None:
        with output:
            for line in output:
                self._said.append(line)

    def _ended(self) -> RingrouteError:
        said = b"".join(self._said).decode(errors="replace").strip()
        message = f"the solver's process ended with code {self.process.returncode}"
        return RingrouteError(
            f"{message}: {said}" if said else message, grpc.StatusCode.UNAVAILABLE
        )


_lock = threading.Lock()
_running: Child | None = None


def running() -> Child:
    """The child, which is started if there is none or it has died."""
    global _running
    with _lock:
        if _running is not None and _running.process.poll() is not None:
            _running.close()
            _running = None
        if _running is None:
            _running = Child()
        return _running


def shutdown() -> None:
    """Ends the solver's process, and so frees its memory. The next call starts another."""
    global _running
    with _lock:
        child, _running = _running, None
    if child is not None:
        child.close()


@contextmanager
def files(reword: Callable[[str], str] = str) -> Iterator[FileServiceStub]:
    """The command's readers and writers. Their refusals are reworded for the caller."""
    child = running()
    try:
        with child.watched(), translated():
            yield child.files
    except BadInputError as refusal:
        raise BadInputError(reword(str(refusal))) from refusal.__cause__


def _disown() -> None:
    """A fork must not keep its parent's child alive, or end it."""
    global _lock, _running
    if _running is not None:
        _running.lifeline.close()
        _inherited.append(_running)
    _lock, _running = threading.Lock(), None


# Collecting a channel that belongs to another process would act on its connection.
_inherited: list[Any] = []

atexit.register(shutdown)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown)
