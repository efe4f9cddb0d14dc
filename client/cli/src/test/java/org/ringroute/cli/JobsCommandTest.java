package org.ringroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringroute.service.NetworkServer;
import org.ringroute.service.access.Access;
import org.ringroute.v1.Event;

@Timeout(120)
class JobsCommandTest {
  private static final Path PAPER = Run.EXAMPLES.resolve("paper-search.csv");

  @TempDir static Path folder;
  private static NetworkServer server;

  @BeforeAll
  static void start() throws IOException {
    server = Run.server(folder, Access.LOOPBACK_ONLY);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Run jobs(Object... args) {
    return Run.of(
        Stream.of(
                Stream.of("jobs"),
                Stream.of(args),
                Stream.of("--server=127.0.0.1:" + server.port()))
            .flatMap(words -> words)
            .toArray());
  }

  @Test
  void watchEndsWithTheLineThatSolvePrints() {
    String id = jobs("submit", PAPER, "--threads=1", "--json").json().get("id").getAsString();

    JsonObject watched = jobs("watch", id, "--json").json();
    JsonObject solved = Run.of("solve", PAPER, "--threads=1", "--json").json();

    assertThat(jobs("get", id, "--json").json().asMap()).containsAllEntriesOf(watched.asMap());
    watched.remove("seconds");
    solved.remove("seconds");
    assertThat(watched).isEqualTo(solved);
  }

  @Test
  void runningJobIsListedReadStoppedAndDeleted() throws IOException {
    Path file = Run.endlessProblem(folder);
    String id = jobs("submit", file, "--idempotency-key=once").out().strip();
    assertThat(jobs("submit", file, "--idempotency-key=once").out().strip()).isEqualTo(id);
    Run soFar;
    do {
      soFar = jobs("get", id, "--json");
      assertThat(soFar.code()).isZero();
    } while (soFar.json().get("tour").isJsonNull());
    assertThat(soFar.out())
        .contains("\"state\":\"RUNNING\"", "\"status\":\"FEASIBLE\"", "still running");
    assertThat(soFar.json().keySet()).contains("id", "state", "submitted", "attempts", "file");
    assertThat(jobs("list").out()).containsPattern(id + " .* RUNNING .*endless.csv");

    Run stopped = jobs("stop", id, "--json", "--output", folder.resolve("best.tour"));

    assertThat(stopped.tour()).hasSize(soFar.tour().size());
    assertThat(folder.resolve("best.tour")).content().contains("TOUR_SECTION");
    assertThat(jobs("delete", id).code()).isZero();
    assertThat(jobs("list", "--json").out()).doesNotContain(id);
    Run gone = jobs("get", id);
    assertThat(gone.code()).isEqualTo(2);
    assertThat(gone.err()).contains("there is no job " + id);
  }

  @Test
  void replicasAreAskedForAndShown() throws IOException {
    Path file = Run.endlessProblem(folder);
    String id = jobs("submit", file, "--replicas=all").out().strip();
    JsonObject job;
    do {
      job = jobs("get", id, "--json").json();
    } while (job.get("state").getAsString().equals("QUEUED"));

    assertThat(job.toString()).contains("\"replicas\":1,\"max_replicas\":-1");
    assertThat(jobs("stop", id, "--json").out()).contains("\"replicas\":0");
    assertThat(jobs("submit", PAPER, "--replicas=0").err()).contains("--replicas", "neither all");
  }

  @Test
  void progressNamesTheReplicasIfThereAreSeveral() {
    StringWriter text = new StringWriter();
    Event.Builder event = Event.newBuilder().setElapsedSeconds(1);
    event.getProgressBuilder().setReplicas(3);

    new ProgressLines(new PrintWriter(text), false).accept(event.build());
    new ProgressJson("file", new PrintWriter(text)).accept(event.build());

    assertThat(text.toString()).contains("on 3 replicas", "\"replicas\":3");
  }

  @Test
  void submitWithOutputWaitsForTheRoute() {
    Run run = jobs("submit", PAPER, "--output", folder.resolve("route.json"));

    assertThat(run.code()).isZero();
    assertThat(folder.resolve("route.json")).content().contains("OPTIMAL");
  }

  @Test
  void requestThatIsTooLargeIsRefusedWithTheServersFlags() throws IOException {
    Path large = Files.writeString(folder.resolve("large.csv"), "x,y\n" + "1,2\n".repeat(100_000));

    assertThat(jobs("submit", large).err())
        .containsPattern(
            "1048576: \\d+; .* server's --max-message, and a 16th of its --max-memory");
  }

  @ParameterizedTest
  @CsvSource({
    "2, --workers=0, --workers: 0 is below 1",
    "2, --max-solves-per-token=0, --max-solves-per-token: 0 is below 1",
    "2, --max-jobs-per-token=0, --max-jobs-per-token: 0 is below 1",
    "2, --job-slice=0, --job-slice: 0 is below 1",
    "2, --port=70000, --port: 70000 is not between",
    "2, --max-memory=99999999, --max-memory",
    "2, --tls-key=key.pem, needs both --tls-cert and --tls-key",
    "1, --tokens=missing.txt, missing.txt does not exist",
    "1, --database=postgres://u:secret@127.0.0.1/db, must look like jdbc:postgresql"
  })
  void serveNamesTheFlagThatItCannotUse(int code, String flag, String message) {
    Run run = Run.of("serve", "--data-dir", folder.resolve("refused"), flag);

    assertThat(run.code()).isEqualTo(code);
    assertThat(run.err()).contains(message).doesNotContain("secret").hasLineCount(1);
  }
}
