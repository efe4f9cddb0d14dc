package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringroute.system.Browser.waitFor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** From a planner's files to a track, on the live page in Chromium. */
@Timeout(600)
class StreetPageTest {
  /** A one-way ring with a spur, which no cycle can take. */
  private static final String STREETS =
      """
      from,to,cost,oneway,street
      Depot,Mill,400,yes,Mill Lane
      Mill,Hill,300,no,<b>Steep</b> Road
      Hill,Depot,250,no,Back Way
      Mill,Pond,90,no,Pond Path
      """;

  private static final String PLACES =
      "name,lat,lon\nDepot,50,8\nMill,50,8.005\nHill,50.002,8.002\nPond,49.999,8.007\n";

  @TempDir static Path folder;
  private static Replica server;
  private static Browser browser;

  @BeforeAll
  static void start() {
    server = new Replica(Map.of("RINGROUTE_DATA_DIR", folder.resolve("jobs").toString()));
    browser = new Browser(folder);
    server.waitUntilReady();
  }

  @BeforeEach
  void openTheStartPage() {
    browser.open("http://127.0.0.1:" + server.httpPort + "/");
    browser.element("#drop");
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
  void streetsWithTheirPositionsBecomeWalkWithLegsAndTrack() throws IOException {
    browser.drop("places.csv", PLACES, "streets.csv", STREETS);
    browser.text("#status", "Infeasible"::equals);
    browser.element("#as-walk");
    browser.screenshot("no-cycle");

    browser.element("#as-walk").click();
    browser.text("#cost", "1,130"::equals);
    waitFor("the way back from the pond", () -> browser.mapShows("repeat"), shown -> shown);
    browser.element("#key-one-way");
    assertThat(browser.element(".legend").getText()).doesNotContain("Laid out");
    assertThat(browser.element("#totals").getText()).isEqualTo("90 repeated · 1,040 not required");
    assertThat(legs())
        .hasSize(5)
        .anyMatch(leg -> leg.contains("Mill → Hill <b>Steep</b> Road 300 travels"))
        .filteredOn(leg -> leg.endsWith("repeats"))
        .singleElement()
        .asString()
        .contains("Pond Path 90");

    Object before = browser.picture("#map");
    browser.element("#leg-rows button").sendKeys(Keys.ENTER);
    waitFor("the chosen leg", () -> browser.picture("#map"), now -> !now.equals(before));
    browser.screenshot("walk");

    browser.element("#format").sendKeys("GPX");
    assertThat(download("streets-route.gpx")).contains("lat=\"49.9990000\"");
  }

  @Test
  void errorMarksTheFieldThatItRecommendsAndTheFileIsKept() throws IOException {
    browser.drop("times.csv", "from,to,length,time\na,b,1,10\nb,c,1,20\nc,a,1,30\n");

    browser.text("#notice", notice -> notice.contains("--column"));
    WebElement field = browser.element(".recommended [name=column]");
    assertThat(browser.driver.switchTo().activeElement()).isEqualTo(field);
    browser.screenshot("recommended");
    field.sendKeys("weight=time");
    browser.element("#again").click();
    browser.text("#cost", "60"::equals);

    browser.element("#change").click();
    assertThat(browser.element("[name=column]").getDomProperty("value")).isEqualTo("weight=time");
    browser.element("[name=shape]").sendKeys("Path");
    browser.element("#again").click();
    browser.text("#cost", "30"::equals);
  }

  @Test
  void jobIsSolvedAgainWithTurnsAfterItsFileHasGone() throws IOException {
    browser.drop("streets.csv", STREETS);
    browser.text("#status", "Infeasible"::equals);
    browser.driver.navigate().refresh();

    browser.element("#change").click();
    assertThat(browser.element("[name=column]").isEnabled()).isFalse();
    browser.element("[name=shape]").sendKeys("Walk");
    browser.element("[name=u-turns]").sendKeys("7");
    Path turns = folder.resolve("turns.csv");
    Files.writeString(turns, "from,via,to,cost\nMill,Hill,Depot,20\n");
    browser.element("[name=turns]").sendKeys(turns.toString());
    browser.screenshot("again");
    browser.element("#again").click();

    browser.text("#cost", "1,157"::equals);
    browser.text("#totals", totals -> totals.endsWith("27 for turns"));
  }

  @Test
  void problemsThatAreDroppedTogetherAreSolvedApart() {
    browser.drop("first.csv", PLACES, "second.csv", PLACES);

    browser.text("#name", "second.csv"::equals);
    browser.text("#solves", list -> list.contains("first.csv"));
    browser.text("#notice", notice -> notice.contains("solved apart"));
  }

  @Test
  void extractAsksWhatToCoverAndEndsInTrackAndSheet() throws IOException {
    Path examples = Path.of("../../client/examples").toAbsolutePath().normalize();
    browser.driver.findElement(By.id("file")).sendKeys(examples.resolve("town.osm").toString());
    browser.element(".recommended [name=cover]").sendKeys("residential");
    browser.element("[name=stops]").sendKeys(examples.resolve("town-stops.csv").toString());
    browser.element("[name=start]").sendKeys("Station");
    browser.element("#again").click();

    browser.text("#status", "Optimal"::equals);
    browser.text("#totals", totals -> totals.matches("[0-9.]+ km required · .*repeated.*"));
    waitFor("the repeats", () -> browser.mapShows("repeat"), shown -> shown);
    assertThat(browser.element("#map-note").getText()).contains("OpenStreetMap");
    assertThat(legs()).anyMatch(leg -> leg.matches("\\d+ Mill Lane.* \\d+ m serves"));
    browser.screenshot("town");

    assertThat(download("town-route.gpx")).contains("<trkpt", "OpenStreetMap");
    browser.element("#format").sendKeys("Driver");
    assertThat(download("town-route.csv")).contains("Mill Lane", "left");
  }

  private static List<String> legs() {
    return browser.driver.findElements(By.cssSelector("#leg-rows tr")).stream()
        .map(row -> row.getText().replaceAll("\\s+", " "))
        .toList();
  }

  private static String download(String name) throws IOException {
    browser.element("#download").click();
    Path saved = folder.resolve(name);
    Loopback.waitUntil("the download", () -> Files.exists(saved) && Files.size(saved) > 0);
    return Files.readString(saved);
  }
}
