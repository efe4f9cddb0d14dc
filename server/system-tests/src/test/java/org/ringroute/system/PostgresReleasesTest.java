package org.ringroute.system;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.ringroute.service.ReleasedJobs;

/** The jobs that each release left in PostgreSQL. */
class PostgresReleasesTest extends ReleasedJobs {
  private static Postgres database;

  @BeforeAll
  static void start() throws IOException {
    database = new Postgres();
  }

  @AfterAll
  static void stop() throws IOException {
    database.close();
  }

  @Override
  protected String restore(Path release) throws IOException, SQLException {
    database.sql("drop schema public cascade; create schema public");
    database.runClient("psql", "-X", "-v", "ON_ERROR_STOP=1", "-f", release.resolve("jobs.sql"));
    for (String rewind : rewinds(release)) {
      database.sql(rewind.formatted("now()"));
    }
    return database.url();
  }
}
