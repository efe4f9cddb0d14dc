"""Puts the solver's jar into the package, building it from the checkout around this folder."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        checkout = Path(self.root).parent.parent
        options = checkout / "deploy/archive/src/lib/jvm.options"
        if not options.is_file():
            return  # A source distribution has the jar already.
        lib = Path(self.root, "src/ringroute/lib")
        shutil.rmtree(lib, ignore_errors=True)
        home = os.environ.get("JAVA_HOME")
        javac = shutil.which("javac", path=Path(home, "bin") if home else None)
        maven = shutil.which("mvn")
        # A program that only calls a server must install on a machine without Java.
        if os.environ.get("RINGROUTE_NO_SOLVER") or not javac or not maven:
            self.app.display_warning("The solver is left out. It needs a JDK and Maven.")
            return
        # The launcher builds only what is stale, and spares a jar that is running.
        build = [maven, "-B", "-pl", "client/cli", "-am", "-Dquick", "-Dmaven.test.skip", "package"]
        launch = ["bash", "ringroute", "--version"]
        if subprocess.call(launch if os.name == "posix" else build, cwd=checkout):
            self.app.abort("The solver did not build. RINGROUTE_NO_SOLVER=1 installs without it.")
        lib.mkdir()
        shutil.copy(options, lib)
        shutil.copy(checkout / "client/cli/target/ringroute.jar", lib)
