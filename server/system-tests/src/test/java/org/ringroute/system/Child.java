package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process of a test, with its output in a file under target/logs. It never outlives the JVM. */
final class Child implements AutoCloseable {
  static final Path JAR = Path.of("../../client/cli/target/ringroute.jar");

  private final Process process;
  private final Path log;

  Child(String name, Map<String, String> environment, List<?> command) {
    try {
      log =
          Files.createTempFile(Files.createDirectories(Path.of("target/logs")), name + "-", ".log");
      ProcessBuilder builder = new ProcessBuilder(command.stream().map(Object::toString).toList());
      builder.environment().keySet().removeIf(key -> key.matches("RINGROUTE_.*|XDG_DATA_HOME"));
      builder.environment().putAll(environment);
      process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  static Child start(String name, Object... command) {
    return new Child(name, Map.of(), List.of(command));
  }

  /** Runs a command that must succeed. */
  static void run(Object... command) {
    try (Child child = start("tool", command)) {
      assertThat(child.exitCode()).as(child::output).isZero();
    }
  }

  /** The command line of the built jar, with a JVM that starts fast and stays small. */
  static List<Object> ringroute(Object... arguments) {
    return fromJar(JAR, arguments);
  }

  static List<Object> fromJar(Path jar, Object... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Stream<Object> jvm =
        Stream.of(
            java,
            "-Xmx768m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=target",
            "-jar",
            jar);
    return Stream.concat(jvm, Stream.of(arguments)).toList();
  }

  void signal(String name) {
    run("sh", "-c", "kill -" + name + " " + process.pid());
  }

  boolean isAlive() {
    return process.isAlive();
  }

  int exitCode() {
    return process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
  }

  String output() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends SIGKILL to the process and to all that it started, and waits for its end. */
  @Override
  public void close() {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      exitCode();
    }
  }
}
