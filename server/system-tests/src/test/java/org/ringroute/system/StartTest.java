package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.system.Loopback.waitUntil;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a server makes of its environment and its database when it starts. */
@Timeout(300)
class StartTest {
  @TempDir Path folder;

  @Test
  void jobsAreKeptUnderXdgDataHomeOrElseUnderHome() {
    String home = folder.resolve("home").toString();
    try (Replica plain = new Replica(Map.of("HOME", home));
        Replica xdg = new Replica(Map.of("HOME", home, "XDG_DATA_HOME", folder.toString()))) {
      plain.waitUntilReady();
      xdg.waitUntilReady();
    }

    assertThat(folder.resolve("home/.local/share/ringroute/jobs.db")).exists();
    assertThat(folder.resolve("ringroute/jobs.db")).exists();
  }

  @Test
  void variableIsTakenAsItIsWritten() {
    Path data = folder.resolve("a$$b${c}");
    try (Replica replica = new Replica(Map.of("RINGROUTE_DATA_DIR", data.toString()))) {
      replica.waitUntilReady();
    }

    assertThat(data.resolve("jobs.db")).exists();
  }

  /** Past the check for an open address it fails at its folder, before it can listen. */
  @Test
  void switchMeansYesWhateverItsVariableSays() {
    Map<String, String> settings =
        Map.of("RINGROUTE_INSECURE", "true", "RINGROUTE_DATA_DIR", "/dev/null/jobs");
    try (Child server =
        new Child("open", settings, Child.ringroute("serve", "--host=0.0.0.0", "--insecure"))) {
      assertThat(server.exitCode()).isEqualTo(1);
      assertThat(server.output()).contains("cannot make the data folder");
    }
  }

  @Test
  void databaseWithNoConnectionToSpareIsWaitedFor() throws IOException, SQLException {
    try (Postgres database = new Postgres();
        Connection admin = DriverManager.getConnection(database.url());
        Statement sql = admin.createStatement()) {
      sql.execute("create role guest login password 'guest' connection limit 0");
      sql.execute("create schema routes authorization guest");
      String url = database.url() + "&user=guest&password=guest&currentSchema=routes";
      try (Replica replica = new Replica(Map.of("RINGROUTE_DATABASE", url))) {
        replica.waitUntilServing();
        assertThat(replica.process().output()).contains("too many connections");

        sql.execute("alter role guest connection limit 20");

        waitUntil("the database", () -> replica.metric("ringroute_database_up") == 1);
      }
    }
  }

  @Test
  void databaseWithoutTlsIsNotUsedIfTheUrlAsksForIt() throws IOException {
    try (Postgres database = new Postgres();
        Child server =
            new Child(
                "tls",
                Map.of("RINGROUTE_DATABASE", database.url() + "&ssl"),
                Child.ringroute("serve", "--port=0", "--http-port=0"))) {
      assertThat(server.exitCode()).isEqualTo(1);
      assertThat(server.output()).contains("does not support SSL");
    }
  }
}
