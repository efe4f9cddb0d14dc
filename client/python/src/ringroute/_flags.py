"""Keywords as the command's flags, and its messages in keywords."""

import os
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ringroute._errors import BadInputError

_SWITCHES = ("directed", "require_all")
_PATHS = ("area", "positions", "required", "stops", "turns")
_WORDS = "all|comma|path|point|residential|walk|windows-125\\d|[A-Z]{4,}"
_ADVICE: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"--column (\w+)=([^\s,;]+)", r'column={"\1": "\2"}'),
    (r"--require-all", 'required="all"'),
    (r"--require\b", "required"),
    (r"--directed", "directed=True"),
    (r"--matrix-labels (yes|no)", lambda at: f"matrix_labels={at[1] == 'yes'}"),
    (r"--no-edge (-?\d+)", r"no_edge=\1"),
    (rf"--([a-z]+) ({_WORDS})\b", r'\1="\2"'),
    (r"--([a-z][a-z-]+)", lambda at: at[1].replace("-", "_")),
]


def flags_of(keywords: Mapping[str, Any]) -> list[str]:
    """A list repeats its flag, and a mapping gives KEY=VALUE for each entry."""
    flags = []
    for name, value in keywords.items():
        flag = "--" + name.replace("_", "-")
        if name in _SWITCHES:
            flags += [flag] if value else []
        elif value is not None:
            flags += [f"{flag}={word}" for word in _words(name, value)]
    return flags


def in_keywords(message: str) -> str:
    """A reader's message, with keywords where it advises flags."""
    for pattern, keyword in _ADVICE:
        message = unquoted(r"(?<![^\s'])" + pattern, keyword, message)
    return message.replace('"} column={"', '", "')


def unquoted(pattern: str, new: str | Callable[[re.Match[str]], str], message: str) -> str:
    """Replaces a pattern, but not in what the message quotes of the caller's data."""
    parts = re.split(r'("[^"]*")', message)
    parts[::2] = [re.sub(pattern, new, part) for part in parts[::2]]
    return "".join(parts)


def unmistakable(fraction: str) -> str:
    """A float's text, with a point that no reader can take for a mark between thousands."""
    return fraction + "0" if fraction[-4:-3] == "." and "e" not in fraction else fraction


def absolute(path: str | os.PathLike[str]) -> str:
    """The child has a working folder of its own. Links are left for it to follow."""
    if is_stream(path):
        raise BadInputError(f"{os.fspath(path)} is a stream of this process, and no file")
    return os.path.join(os.getcwd(), os.path.expanduser(path))


def is_stream(path: str | os.PathLike[str]) -> bool:
    """Whether a path names something else in each process."""
    return re.match(r"/dev/(std(in|out|err)$|fd/)|/proc/self/", os.fspath(path)) is not None


def _words(name: str, value: Any) -> list[str]:
    if name in _PATHS:
        if not isinstance(value, str | os.PathLike):
            raise BadInputError(f"beside a file, {name} must be the path of a file")
        return [absolute(value)]
    if isinstance(value, bool):
        return ["yes" if value else "no"]
    if isinstance(value, Mapping):
        return [f"{key}={word}" for key, word in value.items()]
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [str(word) for word in value]
    return [unmistakable(str(value)) if isinstance(value, float) else str(value)]
