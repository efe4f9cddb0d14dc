"""Follows a solve: keeps the best that is known of it, and shows that."""

import sys
from typing import TextIO

from ringroute.v1 import result_pb2 as pb
from ringroute.v1.event_pb2 import Event, Progress

_QUIET_SECONDS = 1.5
_SECONDS_BETWEEN_LOG_LINES = 5


class Best:
    """Folds events into a result that claims no proof, for a solve that ends without its own."""

    def __init__(self) -> None:
        self.progress = Progress()
        self.seconds = 0.0
        self.result: pb.Result | None = None
        self._tour: pb.Tour | None = None
        self._rounding: pb.Rounding | None = None

    def add(self, event: Event) -> None:
        self.seconds = event.elapsed_seconds
        if event.HasField("result"):
            self.result = event.result
        elif event.HasField("incumbent"):
            self._tour = event.incumbent
            self.progress.cost = event.incumbent.cost
        elif event.HasField("progress"):
            self.progress.MergeFrom(event.progress)
        elif event.started.HasField("rounding"):
            self._rounding = event.started.rounding

    def unfinished(self, reason: str) -> pb.Result:
        result = pb.Result(
            status=pb.STATUS_UNKNOWN if self._tour is None else pb.STATUS_FEASIBLE,
            limit=pb.LIMIT_STOPPED,
            reason=reason,
            tour=self._tour,
            nodes=self.progress.nodes,
            seconds=self.seconds,
            rounding=self._rounding,
        )
        if self.progress.HasField("lower_bound"):
            result.lower_bound = self.progress.lower_bound
            if cost := result.tour.cost:
                result.gap_percent = max(0, 100 * (cost - result.lower_bound) / abs(cost))
        return result


class Display:
    """One live line on a terminal or in a notebook, and a line now and then in a log."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._live = stream.isatty() or "ipykernel" in sys.modules
        self._due = _QUIET_SECONDS
        self._width = 0

    def show(self, best: Best) -> None:
        if best.seconds < self._due or best.result is not None:
            return
        self._due = best.seconds + (0.2 if self._live else _SECONDS_BETWEEN_LOG_LINES)
        now = best.unfinished("")
        facts = [f"{best.seconds:.0f} s"]
        facts += [f"cost {now.tour.cost:.10g}" if now.HasField("tour") else "no route yet"]
        facts += [f"bound {now.lower_bound:.10g}"] * now.HasField("lower_bound")
        facts += [f"gap {now.gap_percent:.2g} %"] * now.HasField("gap_percent")
        line = "ringroute: " + ", ".join([*facts, f"{now.nodes:,} nodes"])
        self._write(f"\r{line:{self._width}}" if self._live else f"{line}\n")
        self._width = len(line)

    def close(self) -> None:
        if self._live and self._width:
            self._write(f"\r{'':{self._width}}\r")

    def _write(self, text: str) -> None:
        self._stream.write(text)
        self._stream.flush()
