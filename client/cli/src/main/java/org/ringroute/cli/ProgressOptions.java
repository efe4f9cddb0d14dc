package org.ringroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ringroute.v1.Event;
import picocli.CommandLine.Option;

/** The flag that chooses how events are shown on standard error. */
final class ProgressOptions {
  private enum Style {
    AUTO,
    JSON,
    NONE
  }

  /** Shows the events of one solve. Closing it leaves the screen ready for the result. */
  interface Display extends Consumer<Event>, AutoCloseable {
    @Override
    default void close() {}
  }

  @Option(
      names = "--progress",
      paramLabel = "auto|json|none",
      description = "Auto is a live line on a terminal, and plain lines elsewhere. Default: auto.")
  private Style style = Style.AUTO;

  Display open(String file, PrintWriter err) {
    return switch (style) {
      case AUTO -> new ProgressLines(err, errorsGoToTerminal());
      case JSON -> new ProgressJson(file, err);
      case NONE -> event -> {};
    };
  }

  /** Java cannot tell this of standard error. Linux can, without starting a process. */
  private static boolean errorsGoToTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return askTheSystem();
    }
  }

  private static boolean askTheSystem() {
    try {
      var test =
          new ProcessBuilder("test", "-t", "2").redirectError(ProcessBuilder.Redirect.INHERIT);
      return test.start().onExit().join().exitValue() == 0;
    } catch (IOException notUnix) {
      return false;
    }
  }
}
