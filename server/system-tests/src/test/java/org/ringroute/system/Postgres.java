package org.ringroute.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL cluster of its own, with a password and its usual durability. */
final class Postgres implements AutoCloseable {
  static final String PASSWORD = "only-for-this-test";

  final int port = Loopback.freePort();
  private final Path folder;
  private Child server;

  Postgres() throws IOException {
    folder = Files.createTempDirectory("ringroute-postgres");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    Path password = Files.writeString(folder.resolve("password"), PASSWORD);
    Child.run(
        command(
                "initdb",
                "-U",
                "ringroute",
                "-A",
                "scram-sha-256",
                "--no-sync",
                "--pwfile",
                password)
            .toArray());
    start();
  }

  String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=ringroute&password=" + PASSWORD;
  }

  Map<String, String> settings() {
    return Map.of("RINGROUTE_DATABASE", url());
  }

  void start() throws IOException {
    server =
        new Child(
            "postgres", Map.of(), command("postgres", "-h", "127.0.0.1", "-p", port, "-k", ""));
    Loopback.waitUntil(
        "PostgreSQL",
        () -> {
          try (Connection connection = DriverManager.getConnection(url())) {
            return connection.isValid(5);
          } catch (SQLException starting) {
            return false;
          }
        });
  }

  /** Ends it without a checkpoint, so that its next start is a recovery. */
  void crash() {
    server.signal("QUIT");
    server.exitCode();
  }

  /** Runs statements, and returns the first column of the first one's rows. */
  List<String> sql(String statements) throws SQLException {
    List<String> column = new ArrayList<>();
    try (Connection connection = DriverManager.getConnection(url());
        Statement statement = connection.createStatement()) {
      if (statement.execute(statements)) {
        for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
          column.add(rows.getString(1));
        }
      }
    }
    return column;
  }

  /** Runs a program such as psql against it. */
  void runClient(String program, Object... arguments) {
    String address = "postgresql://ringroute:%s@127.0.0.1:%s/postgres".formatted(PASSWORD, port);
    Child.run(Stream.concat(Stream.of(program, "-d", address), Stream.of(arguments)).toArray());
  }

  /** Starts PgBouncer in front of it, set up as Debian does but for addresses, paths and a user. */
  Child pooler(int poolerPort) throws IOException {
    Path users = Files.writeString(folder.resolve("users"), "\"ringroute\" \"" + PASSWORD + "\"\n");
    String settings =
        """
        [databases]
        postgres = host=127.0.0.1 port=%s
        [pgbouncer]
        listen_addr = 127.0.0.1
        listen_port = %s
        unix_socket_dir =
        auth_type = md5
        auth_file = %s
        """
            .formatted(port, poolerPort, users);
    List<Object> command = withoutRoot();
    command.add("/usr/sbin/pgbouncer");
    command.add(Files.writeString(folder.resolve("pgbouncer.ini"), settings));
    Child pooler = new Child("pgbouncer", Map.of(), command);
    Loopback.waitUntil("PgBouncer", () -> pooler.output().contains("process up"));
    return pooler;
  }

  /** The start of a command for a program that refuses to run as root. */
  private static List<Object> withoutRoot() {
    List<Object> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups"));
    }
    return command;
  }

  /** A program of the newest version that Debian has installed. */
  private List<Object> command(String program, Object... arguments) throws IOException {
    List<Object> command = withoutRoot();
    try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
      command.add(
          versions
              .map(version -> version.resolve("bin").resolve(program))
              .filter(Files::exists)
              .max(Comparator.naturalOrder())
              .orElseThrow());
    }
    command.addAll(List.of("-D", folder.resolve("data")));
    command.addAll(List.of(arguments));
    return command;
  }

  @Override
  public void close() throws IOException {
    if (server.isAlive()) {
      crash();
    }
    FileSystemUtils.deleteRecursively(folder);
  }
}
