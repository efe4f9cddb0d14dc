package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.system.Browser.waitFor;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.ringroute.client.RingrouteClient;
import org.ringroute.v1.Job;
import org.ringroute.v1.JobState;
import org.ringroute.v1.Limit;

/** The live page in Chromium, against real processes. */
@Timeout(600)
class PageTest {
  private static final Path PAPER = Path.of("../../client/examples/paper-search.csv");

  @TempDir static Path folder;
  private static Replica server;
  private static Browser browser;
  private static String page;

  @BeforeAll
  static void start() {
    server =
        new Replica(
            Map.of(
                "RINGROUTE_DATA_DIR", folder.resolve("jobs").toString(), "RINGROUTE_WORKERS", "1"));
    browser = new Browser(folder);
    page = "http://127.0.0.1:" + server.httpPort + "/";
    server.waitUntilReady();
  }

  @AfterEach
  void noScriptFailedAndNothingWasBlocked() {
    assertThat(browser.errors()).isEmpty();
  }

  @AfterAll
  static void stop() {
    server.close();
    browser.close();
  }

  @Test
  void chartMovesReloadKeepsTheHistoryAndStopKeepsTheTour() {
    browser.open(page);
    browser.element("#drop");
    // A job on the only worker holds the solve back, so the page sees all of it on any machine.
    try (RingrouteClient client = server.connect()) {
      String ahead = client.jobs().submit(Towns.lasting(0, 1)).getId();
      Loopback.waitUntil("its start", () -> client.jobs().get(ahead).getProgress().hasCost());
      browser.drop("towns.tsp", Towns.file(5000));
      browser.text("#verdict", verdict -> verdict.startsWith("Waiting for a worker"));
      browser.text("#solves [aria-current]", row -> row.contains("None found yet"));
      assertThat(changesOnChart()).isZero();
      client.jobs().delete(ahead);
    }
    browser.text("#status", "Running"::equals);
    waitFor("two changes", PageTest::changesOnChart, count -> count >= 2);
    Object chart = browser.picture("#chart canvas");
    waitFor("a new chart", () -> browser.picture("#chart canvas"), now -> !now.equals(chart));

    int beforeReload = changesOnChart();
    browser.driver.navigate().refresh();
    browser.element("#stop");
    assertThat(changesOnChart()).isGreaterThanOrEqualTo(Math.min(beforeReload, 200));

    double costBeforeStop = number(browser.text("#cost", cost -> cost.matches("[0-9,.]+")));
    browser.element("#stop").click();
    browser.text("#status", "Not proved"::equals);
    try (RingrouteClient client = server.connect()) {
      Job job = client.jobs().get(shownId());
      assertThat(job.getResult().getLimit()).isEqualTo(Limit.LIMIT_STOPPED);
      assertThat(job.getResult().getTour().getVerticesList()).hasSize(5000).doesNotHaveDuplicates();
      assertThat(number(browser.element("#cost").getText()))
          .isEqualTo(job.getResult().getTour().getCost())
          .isLessThanOrEqualTo(costBeforeStop);

      browser.driver.navigate().refresh();
      browser.text("#status", "Not proved"::equals);
      assertThat(changesOnChart()).isEqualTo(job.getHistoryCount());
      waitFor("the route", () -> browser.mapShows("cost"), shown -> shown);
    }
  }

  @Test
  void jobThatMayBeSharedShowsItsReplicas() {
    browser.open(page);
    browser.element("#options-title").click();
    browser.element("[name=replicas]").sendKeys("all");
    browser.drop("shared.tsp", Towns.file(5000));

    browser.text("#replicas", "1"::equals);

    try (RingrouteClient client = server.connect()) {
      assertThat(client.jobs().stop(shownId()).getReplicas()).isEqualTo(-1);
    }
    browser.text("#replicas", String::isEmpty);
  }

  @Test
  void droppedCsvIsSolvedLaidOutDownloadedAndDeleted() throws IOException {
    browser.open(page);
    browser.element("#drop");
    browser.drop("paper.csv", Files.readString(PAPER));

    browser.text("#status", "Optimal"::equals);
    assertThat(browser.element("#cost").getText()).isEqualTo("79");
    waitFor("the route", () -> browser.mapShows("cost"), shown -> shown);
    assertThat(browser.mapShows("required")).isTrue();
    browser.text("#solves [aria-current]", row -> row.matches("(?s)paper.csv.*Optimal.*79.*"));

    browser.element("#download").click();
    Path saved = folder.resolve("paper-route.json");
    Loopback.waitUntil("the download", () -> Files.readString(saved).contains("\"cost\":79,"));

    browser.element("#delete").click();
    browser.driver.switchTo().alert().accept();
    browser.element("#drop");
    browser.text("#list", list -> !list.contains("paper.csv"));
  }

  @Test
  void proofThatTheOptionsAskForIsDownloadedAndVerifies() throws IOException {
    browser.open(page);
    browser.element("#options-title").click();
    browser.element("[name=proof] [value=yes]").click();
    browser.drop("proved.csv", Files.readString(PAPER));
    browser.text("#status", "Optimal"::equals);

    browser.element("#format [value=proof]").click();
    browser.element("#download").click();

    Path saved = folder.resolve("proved.proof");
    Loopback.waitUntil("the download", () -> Files.size(saved) > 0);
    Child.run(Child.ringroute("verify", PAPER, "--proof", saved).toArray());
  }

  @Test
  void olderAndNewerTurnThePagesOfTheList() {
    try (RingrouteClient client = server.connect()) {
      List<String> ids =
          Stream.generate(() -> client.jobs().submit(Towns.small(1)).getId())
              .limit(101)
              .sorted()
              .toList();
      browser.open(page);
      waitFor("the newest", PageTest::listedIds, Lists.reverse(ids.subList(1, 101))::equals);
      assertThat(browser.driver.findElement(By.id("newer")).isDisplayed()).isFalse();

      browser.element("#older").click();
      waitFor("the older", PageTest::listedIds, listed -> listed.indexOf(ids.get(0)) == 0);
      assertThat(listedIds()).doesNotContainAnyElementsOf(ids.subList(1, 101));
      assertThat(browser.driver.findElement(By.id("older")).isDisplayed()).isFalse();

      browser.element("#newer").click();
      waitFor("the newest", PageTest::listedIds, Lists.reverse(ids.subList(1, 101))::equals);
      assertThat(browser.run("return document.getElementById('list').scrollTop")).isEqualTo(0L);
      ids.forEach(client.jobs()::delete);
    }
  }

  @Test
  void markupInLabelsAndNamesAppearsAsText() {
    String label = "<img src=x onerror=alert(1)>";
    String name = "<i>roads</i>.csv";
    String triangle = "from,to,weight\n%1$s,b,1\nb,c,1\nc,%1$s,1\n".formatted(label);
    browser.open(page);
    browser.element("#drop");

    browser.drop(name, triangle);
    browser.text("#stops", stops -> stops.contains(label));
    assertThat(browser.element("#name").getText()).isEqualTo(name);
    browser.text("#solves", list -> list.contains(name));
    assertNoElementCameOfMarkup();

    browser.drop(name, triangle + label + ",d,1\nd,e,1\ne," + label + ",1\n");
    browser.text("#why p", why -> why.contains(label));
    assertThat(browser.element("#why button").getText()).isEqualTo(label);
    assertNoElementCameOfMarkup();

    browser.drop(name, triangle + "b,d,<b>far</b>\n");
    browser.text("#notice", notice -> notice.contains(name) && notice.contains("<b>far</b>"));
    assertNoElementCameOfMarkup();
  }

  @Test
  void infeasibleExampleShowsItsObstacleAndWorksByKeyboard() {
    browser.open(page);
    browser.element("[data-example=impossible]").sendKeys(Keys.ENTER);

    browser.text("#status", "Infeasible"::equals);
    assertThat(browser.element("#why").getText()).contains("Market");
    waitFor("the obstacle", () -> browser.mapShows("bad"), shown -> shown);

    WebElement map = browser.element("#map");
    for (CharSequence key : List.of("+", Keys.ARROW_LEFT, "0")) {
      Object before = browser.picture("#map");
      map.sendKeys(key);
      waitFor("a new view", () -> browser.picture("#map"), now -> !now.equals(before));
    }
  }

  @Test
  void optionsApplyToChosenFileAndNarrowScreenNeedsNoSidewaysScrolling() {
    browser.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 340, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    try {
      browser.open(page);
      browser.element("#start summary").click();
      browser.element("[name=shape]").sendKeys("Path");
      assertFitsItsWidth();
      browser.driver.findElement(By.id("file")).sendKeys(PAPER.toAbsolutePath().normalize() + "");

      browser.text("#status", "Optimal"::equals);
      browser.text("#facts", facts -> facts.startsWith("Path"));
      assertFitsItsWidth();
    } finally {
      browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Test
  void solveCanBeStoppedWhileItsGraphIsWithheld() {
    browser.driver.executeCdpCommand("Network.enable", Map.of());
    browser.driver.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of("*/graph")));
    try (RingrouteClient client = server.connect()) {
      browser.open(page + "#" + client.jobs().submit(Towns.lasting(0, 1)).getId());
      browser.text("#cost", cost -> cost.matches("[0-9,.]+"));
      browser.element("#stop").click();
      browser.text("#status", "Not proved"::equals);
      assertThat(browser.element("#map-note").getText()).startsWith("Waiting for the graph");
    } finally {
      browser.driver.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of()));
    }
    waitFor("the route", () -> browser.mapShows("cost"), shown -> shown);
  }

  /** To a browser, localhost and 127.0.0.1 are two sites. */
  @Test
  void anotherSiteCanNeitherStartStopNorRead() {
    try (RingrouteClient client = server.connect()) {
      String id = client.jobs().submit(Towns.lasting(0, 1)).getId();
      long jobs = client.jobs().list().count();
      browser.open("http://localhost:" + server.httpPort + "/healthz");

      Object outcomes =
          browser.run(
              """
              const blind = {method: "POST", mode: "no-cors"};
              return Promise.allSettled([
                fetch(`${arguments[0]}api/solves?example=paper`, blind),
                fetch(`${arguments[0]}api/solves/${arguments[1]}/stop`, blind),
                fetch(`${arguments[0]}api/solves`),
              ]).then((outcomes) => outcomes.at(-1).status);
              """,
              page,
              id);

      assertThat(outcomes).isEqualTo("rejected");
      assertThat(browser.errors()).anyMatch(error -> error.contains("CORS"));
      assertThat(client.jobs().list()).hasSize((int) jobs);
      assertThat(client.jobs().get(id).getState()).isNotEqualTo(JobState.JOB_STATE_FINISHED);
      client.jobs().delete(id);
    }
  }

  @Test
  void serverWithTlsAndTokensRedirectsAndAsksForToken() throws IOException {
    Path key = folder.resolve("key.pem");
    Path certificate = folder.resolve("certificate.pem");
    Path tokens = Files.writeString(folder.resolve("tokens"), "buses secret-of-the-buses\n");
    Child.run(
        "openssl",
        "req",
        "-x509",
        "-nodes",
        "-newkey",
        "rsa:2048",
        "-subj",
        "/CN=localhost",
        "-keyout",
        key,
        "-out",
        certificate);
    try (Replica guarded =
        new Replica(
            Map.of(
                "RINGROUTE_DATA_DIR", folder.resolve("guarded").toString(),
                "RINGROUTE_TLS_CERT", certificate.toString(),
                "RINGROUTE_TLS_KEY", key.toString(),
                "RINGROUTE_TOKENS", tokens.toString()))) {
      guarded.waitUntilReady();
      browser.open("http://localhost:" + guarded.httpPort);

      browser.element("#token").sendKeys("secret-of-the-trams", Keys.ENTER);
      browser.text("#notice", notice -> notice.contains("does not know that token"));
      browser.element("#token").sendKeys("secret-of-the-buses", Keys.ENTER);
      browser.element("[data-example=paper]").click();

      browser.text("#cost", "79"::equals);
      assertThat(browser.element("#caller").getText()).isEqualTo("buses");
      assertThat(browser.driver.getCurrentUrl()).startsWith("https://");
    }
  }

  @Test
  void watchShowsLocalSolveAndItsStopButtonEndsIt() throws IOException {
    Path file = Files.writeString(folder.resolve("local.tsp"), Towns.file(120));
    List<Object> command =
        Child.ringroute("solve", file, "--watch", "--json", "--engine=little", "--threads=1");
    try (Child solve = new Child("watch", Map.of(), command)) {
      String said = waitFor("the address", solve::output, text -> text.contains("/\n"));
      browser.open(firstMatch("http://\\S+", said));

      browser.text("#name", "local.tsp"::equals);
      browser.text("#cost", cost -> cost.matches("[0-9,.]+"));
      browser.element("#stop").click();
      browser.text("#status", "Not proved"::equals);

      said = waitFor("the result", solve::output, text -> text.contains("until Ctrl-C"));
      assertThat(number(firstMatch("(?<=\"cost\":)[0-9.]+", said)))
          .isEqualTo(number(browser.element("#cost").getText()));

      browser.element("#new").click();
      browser.element("[data-example=paper]").click();
      browser.text("#cost", "79"::equals);
      solve.signal("TERM");
      assertThat(solve.exitCode()).as(solve::output).isZero();
      browser.element("#offline");
    }
  }

  @Test
  void solveWithoutWatchLoadsNothingOfThePage() {
    var logClasses = Map.of("JAVA_TOOL_OPTIONS", "-verbose:class");
    try (Child solve = new Child("solve", logClasses, Child.ringroute("solve", PAPER))) {
      assertThat(solve.exitCode()).isZero();
      assertThat(solve.output().lines())
          .anyMatch(line -> line.contains("org.ringroute.service.EmbeddedServer"))
          .noneMatch(line -> line.matches(".*(org.ringroute.page|org.eclipse.jetty).*"));
    }
  }

  private static void assertNoElementCameOfMarkup() {
    assertThat(browser.driver.findElements(By.cssSelector("main img, b, i:not(.key)"))).isEmpty();
  }

  private static void assertFitsItsWidth() {
    assertThat((Long) browser.run("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(340);
  }

  /** From what the chart tells a screen reader. */
  private static int changesOnChart() {
    return Integer.parseInt(firstMatch("\\d+", browser.element("#chart").getAccessibleName()));
  }

  private static List<String> listedIds() {
    Object ids =
        browser.run("return [...document.querySelectorAll('#solves a')].map(a => a.hash.slice(1))");
    return ((List<?>) ids).stream().map(Object::toString).toList();
  }

  private static String shownId() {
    return firstMatch("[0-9a-f]{24}", browser.driver.getCurrentUrl());
  }

  private static String firstMatch(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .findFirst()
        .orElseThrow();
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(",", ""));
  }
}
