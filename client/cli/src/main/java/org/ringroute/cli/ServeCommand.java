package org.ringroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.ringroute.client.BadInputException;
import org.ringroute.page.LivePage;
import org.ringroute.service.NetworkServer;
import org.ringroute.service.ServerSettings;
import org.ringroute.service.access.Access;
import org.ringroute.service.jobs.JobSettings;
import org.ringroute.service.solve.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a server until it is told to end. */
@Command(
    name = "serve",
    header = "Run the gRPC server and its live page.",
    description =
        "Every flag has an environment variable: RINGROUTE_HTTP_PORT for --http-port, and so on.",
    defaultValueProvider = ServeCommand.Environment.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  ringroute serve",
      "  ringroute serve --host 0.0.0.0 --tls-cert server.pem --tls-key server.key --tokens tokens.txt"
    })
final class ServeCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;

  @Option(names = "--host", description = "The address to listen on. Default: 127.0.0.1.")
  private String host = "127.0.0.1";

  @Option(names = "--port", paramLabel = "N", description = "For gRPC. Default: 50051.")
  private int port = 50051;

  @Option(
      names = "--http-port",
      paramLabel = "N",
      description = "For the live page and metrics. Default: 8080.")
  private int httpPort = 8080;

  @Option(
      names = "--page-host",
      paramLabel = "NAME",
      split = ",",
      description = "A name under which browsers reach the page. Default: localhost and --host.")
  private List<String> pageHosts = new ArrayList<>();

  @Option(names = "--log-format", paramLabel = "text|json", description = "Default: text.")
  private Logs.Format logFormat = Logs.Format.TEXT;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Keep jobs in SQLite here. Default: ~/.local/share/ringroute.")
  private Path dataDir = Path.of(System.getProperty("user.home"), ".local", "share", "ringroute");

  @Option(
      names = "--database",
      paramLabel = "JDBC_URL",
      description = "Keep jobs in PostgreSQL, shared with other replicas.")
  private @Nullable String database;

  @Option(names = "--tls-cert", paramLabel = "FILE", description = "Certificate chain, in PEM.")
  private @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "Its key, PKCS #8 in PEM.")
  private @Nullable Path key;

  @Option(
      names = "--tls-client-ca",
      paramLabel = "FILE",
      description = "Let in only clients with a certificate from these authorities.")
  private @Nullable Path clientAuthority;

  @Option(
      names = "--tokens",
      paramLabel = "FILE",
      description = "Let in only these bearer tokens: a name and a secret on each line.")
  private @Nullable Path tokens;

  @Option(names = "--insecure", description = "Listen beyond loopback without TLS or tokens.")
  private boolean insecure;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Threads that compute at once. Default: one a core.")
  private int workers = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--max-threads",
      paramLabel = "N",
      description = "Threads of one solve. Default: 16, or one a worker if that is more.")
  private @Nullable Integer maxThreads;

  @Option(
      names = "--max-running",
      paramLabel = "N",
      description = "Solves that take turns. Default: 16, or two a worker if that is more.")
  private @Nullable Integer maxRunning;

  @Option(names = "--max-queued", paramLabel = "N", description = "Solves that wait. Default: 256.")
  private int maxQueued = 256;

  @Option(
      names = "--max-time",
      paramLabel = "SECONDS",
      description = "The longest solve or job. Default: 0, no limit.")
  private int maxSeconds;

  @Option(
      names = "--max-memory",
      paramLabel = "MIB",
      description = "Heap for all solves together. Default: two thirds of the heap.")
  private long maxMemoryMib = Limits.defaultMemoryBytes() >> 20;

  @Option(names = "--max-message", paramLabel = "MIB", description = "Of a request. Default: 64.")
  private int maxMessageMib = 64;

  @Option(names = "--max-vertices", paramLabel = "N", description = "Default: 1000000.")
  private int maxVertices = Limits.DEFAULT_MAX_VERTICES;

  @Option(
      names = "--max-jobs",
      paramLabel = "N",
      description = "Stored jobs, ended ones included. Default: 10000.")
  private int maxJobs = 10_000;

  @Option(
      names = "--keep-jobs",
      paramLabel = "SECONDS",
      description = "Delete a job this long after its end. Default: 604800, a week.")
  private int keepSeconds = 604_800;

  @Option(
      names = "--max-job-crashes",
      paramLabel = "N",
      description = "Fail a job once this many servers have died running it. Default: 5.")
  private int maxJobCrashes = 5;

  @Spec
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private CommandSpec command;

  @Override
  public Integer call() throws InterruptedException {
    Logs.start(logFormat);
    CountDownLatch signal = new CountDownLatch(1);
    try (var interruption = new Interruption();
        var unused = start(settings())) {
      interruption.onSignal(signal::countDown);
      signal.await();
      return Exit.SUCCESS.code();
    } catch (IOException e) {
      return fail(Exit.FAILURE, e);
    } catch (IllegalArgumentException e) {
      return fail(Exit.BAD_INPUT, e);
    }
  }

  private NetworkServer start(ServerSettings settings) throws IOException {
    return NetworkServer.start(settings, LivePage.extension(settings, pageHosts));
  }

  private int fail(Exit exit, Exception cause) {
    Failure failure = new Failure(exit, String.valueOf(cause.getMessage()));
    return failure.print(command.commandLine().getErr()).code();
  }

  private ServerSettings settings() {
    return new ServerSettings(
        host,
        (int) within("--port", port, 0, LAST_PORT),
        (int) within("--http-port", httpPort, 0, LAST_PORT),
        (int) within("--max-message", maxMessageMib, 1, 2047) << 20,
        new Access(certificate, key, clientAuthority, tokens, insecure),
        limits(),
        new JobSettings(
            dataDir,
            database,
            atLeast(0, "--max-jobs", maxJobs),
            Duration.ofSeconds(atLeast(1, "--keep-jobs", keepSeconds)),
            atLeast(1, "--max-job-crashes", maxJobCrashes)));
  }

  private Limits limits() {
    return new Limits(
        atLeast(1, "--workers", workers),
        atLeast(1, "--max-threads", maxThreads != null ? maxThreads : Math.max(16, workers)),
        atLeast(1, "--max-running", maxRunning != null ? maxRunning : Math.max(16, 2 * workers)),
        atLeast(0, "--max-queued", maxQueued),
        Duration.ofSeconds(atLeast(0, "--max-time", maxSeconds)),
        atLeast(1, "--max-vertices", maxVertices),
        within("--max-memory", maxMemoryMib, 1, Runtime.getRuntime().maxMemory() >> 20) << 20);
  }

  private static int atLeast(int least, String flag, int value) {
    if (value < least) {
      throw new BadInputException(flag + ": " + value + " is below " + least);
    }
    return value;
  }

  private static long within(String flag, long value, long least, long most) {
    if (value < least || value > most) {
      throw new BadInputException(
          flag + ": " + value + " is not between " + least + " and " + most);
    }
    return value;
  }

  /** Takes a flag that is not given from its environment variable. */
  static final class Environment implements IDefaultValueProvider {
    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
      if (!(argument instanceof OptionSpec option) || option.usageHelp() || option.versionHelp()) {
        return null;
      }
      String name = option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
      String value = System.getenv("RINGROUTE_" + name);
      return value == null || value.isEmpty() ? null : value;
    }
  }
}
