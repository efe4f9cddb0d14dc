"""The `ringroute` command, from the jar in this package."""

import os
import subprocess
import sys

from ringroute import _java
from ringroute._errors import RingrouteError


def main() -> None:
    try:
        command = [*_java.command(), "-jar", _java.jar(), *sys.argv[1:]]
    except RingrouteError as error:
        sys.exit(f"ringroute: {error}")
    if os.name == "nt":  # There, exec would hand the prompt back before Java has ended.
        sys.exit(subprocess.call(command))
    os.execve(command[0], command, _java.environment())


if __name__ == "__main__":
    main()
