package org.ringroute.system;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A headless Chromium that can reach nothing but this machine. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  final ChromeDriver driver;

  Browser(Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--window-size=1280,900",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setAcceptInsecureCerts(true).setScriptTimeout(PATIENCE);
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(onPath("chromedriver"))
            .withTimeout(PATIENCE)
            .build();
    driver = new ChromeDriver(service, options);
  }

  /** Loads a page anew, even if only its fragment differs from the present one's. */
  void open(String address) {
    driver.get("about:blank");
    driver.get(address);
  }

  /** The first element that a selector finds, once it is on view. */
  WebElement element(String selector) {
    return waitFor(
        selector, () -> driver.findElement(By.cssSelector(selector)), WebElement::isDisplayed);
  }

  /** The text of an element, once it has the wanted form. */
  String text(String selector, Predicate<String> wanted) {
    return waitFor(selector, () -> driver.findElement(By.cssSelector(selector)).getText(), wanted);
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Drops files, each a name and then its text, with the event that a file manager would cause. */
  void drop(String... files) {
    run(
        """
        const dataTransfer = new DataTransfer();
        for (let at = 0; at < arguments.length; at += 2) {
          dataTransfer.items.add(new File([arguments[at + 1]], arguments[at]));
        }
        const drop = new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true});
        document.querySelector("main").dispatchEvent(drop);
        """,
        (Object[]) files);
  }

  /** Saves what the window shows in target/screenshots. */
  void screenshot(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  /** A digest of what a canvas shows. */
  Object picture(String selector) {
    return run(
        """
        const canvas = document.querySelector(arguments[0]);
        const {data} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return new Int32Array(data.buffer).reduce((sum, pixel) => (31 * sum + pixel) | 0, 0);
        """,
        selector);
  }

  /** Whether the map has a pixel in one of the theme's colours. */
  boolean mapShows(String colour) {
    return (Boolean)
        run(
            """
            const canvas = document.querySelector("#map");
            const wanted = d3.rgb(getComputedStyle(canvas).getPropertyValue(arguments[0]));
            const {data} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
            const near = (at, value) => Math.abs(data[at] - value) < 4;
            for (let at = 0; at < data.length; at += 4) {
              if (near(at, wanted.r) && near(at + 1, wanted.g) && near(at + 2, wanted.b)) return true;
            }
            return false;
            """,
            "--" + colour);
  }

  /** The errors of scripts and of the security policy since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches(".*(/api/|/favicon).* Failed to load resource.*"))
        .toList();
  }

  static <T> T waitFor(String what, Supplier<T> read, Predicate<T> wanted) {
    return await(what)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .atMost(PATIENCE)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .until(read::get, wanted);
  }

  @Override
  public void close() {
    driver.quit();
  }

  /** Named outright, since Selenium would otherwise try to download a browser and a driver. */
  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"))
        .toFile();
  }
}
