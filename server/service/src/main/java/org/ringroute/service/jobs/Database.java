package org.ringroute.service.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.SqliteJdbcCustomization;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The connections to SQLite or PostgreSQL, set up so that no wait is endless, and the schema. */
final class Database implements AutoCloseable {
  private static final Pattern POSTGRES_URL =
      Pattern.compile("(jdbc:postgresql:[^?@]*)(?:\\?(.*))?");

  private final DataSource direct;
  private final HikariDataSource pool;
  private final JdbcCustomization dialect;

  private Database(String url, Properties properties, JdbcCustomization dialect) {
    this.dialect = dialect;
    direct = new DriverManagerDataSource(url, properties);
    HikariConfig config = new HikariConfig();
    config.setPoolName("jobs");
    config.setDataSource(direct);
    config.setMaximumPoolSize(8);
    config.setConnectionTimeout(3000);
    config.setValidationTimeout(1000);
    config.setInitializationFailTimeout(-1);
    pool = new HikariDataSource(config);
  }

  static Database open(JobSettings settings) throws IOException {
    return settings.database() == null ? sqlite(settings.dataDir()) : postgres(settings.database());
  }

  private static Database sqlite(Path folder) throws IOException {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new IOException("cannot make the data folder " + folder + ": " + e, e);
    }
    Properties pragmas = new Properties();
    pragmas.setProperty("journal_mode", "WAL");
    pragmas.setProperty("synchronous", "FULL");
    pragmas.setProperty("busy_timeout", "5000");
    pragmas.setProperty("foreign_keys", "true");
    // A transaction that reads before it writes would fail at once, not wait, if another wrote.
    pragmas.setProperty("transaction_mode", "IMMEDIATE");
    String url = "jdbc:sqlite:" + folder.resolve("jobs.db").toAbsolutePath().toUri();
    return new Database(url, pragmas, new SqliteJdbcCustomization());
  }

  /** The URL's parameters travel apart from it, since libraries quote a URL in their errors. */
  private static Database postgres(String url) throws IOException {
    Matcher parts = POSTGRES_URL.matcher(url);
    if (!parts.matches()) {
      throw new IOException(
          "--database must look like jdbc:postgresql://HOST:PORT/NAME?user=USER&password=SECRET");
    }
    Properties properties = new Properties();
    properties.setProperty("ApplicationName", "ringroute");
    properties.setProperty("connectTimeout", "3");
    properties.setProperty("socketTimeout", "15");
    properties.setProperty("logServerErrorDetail", "false");
    // A replica that freezes inside a transaction must not keep its locks.
    properties.setProperty("options", "-c idle_in_transaction_session_timeout=10s");
    Matcher parameter = Pattern.compile("([^&=]+)=([^&]*)").matcher(String.valueOf(parts.group(2)));
    while (parameter.find()) {
      try {
        properties.setProperty(parameter.group(1), URLDecoder.decode(parameter.group(2), UTF_8));
      } catch (IllegalArgumentException quotesTheValue) {
        throw new IOException(
            "in --database, write % as %25 in the value of " + parameter.group(1));
      }
    }
    return new Database(parts.group(1), properties, new PostgreSqlJdbcCustomization(false, false));
  }

  /**
   * Brings the schema up to date.
   *
   * @return false if the database is out of reach, which may pass
   * @throws IOException if it refuses, which will not
   */
  boolean migrate() throws IOException {
    try (Connection unused = direct.getConnection()) {
      Flyway.configure(getClass().getClassLoader())
          .dataSource(direct)
          .locations("classpath:org/ringroute/service/jobs/schema")
          .failOnMissingLocations(true)
          .load()
          .migrate();
      return true;
    } catch (SQLException | FlywayException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof SQLException sql && isOutage(String.valueOf(sql.getSQLState()))) {
          return false;
        }
      }
      throw new IOException("cannot use the job database: " + reason(e), e);
    }
  }

  /** No connection, or a server that is starting or stopping; 08004 is a refused login. */
  private static boolean isOutage(String sqlState) {
    return (sqlState.startsWith("08") && !sqlState.equals("08004")) || sqlState.startsWith("57P");
  }

  /** What went wrong in the end, without the layers that passed it on. */
  static String reason(Throwable failure) {
    Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
    return cause.getMessage() == null ? cause.toString() : cause.getMessage();
  }

  DataSource connections() {
    return pool;
  }

  JdbcCustomization dialect() {
    return dialect;
  }

  @Override
  public void close() {
    pool.close();
  }
}
