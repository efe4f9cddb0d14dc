package org.ringroute.page;

import io.grpc.Status;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files and its libraries, all from the class path. */
final class Assets {
  private static final Pattern FILE = Pattern.compile("/((?:lib/)?[a-z0-9-]+\\.(html|js|css|svg))");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private Assets() {}

  static void send(Exchange exchange) throws IOException {
    Matcher file = FILE.matcher(exchange.path().equals("/") ? "/index.html" : exchange.path());
    try (InputStream in =
        file.matches() ? Assets.class.getResourceAsStream(resource(file.group(1))) : null) {
      if (in == null) {
        throw Errors.of(Status.NOT_FOUND, "there is no such page");
      }
      if (!exchange.method().matches("GET|HEAD")) {
        exchange.header("Allow", "GET, HEAD");
        throw Errors.of(Status.UNIMPLEMENTED, "use GET");
      }
      exchange.send(200, TYPES.getOrDefault(file.group(2), "text/plain"), in.readAllBytes());
    }
  }

  private static String resource(String name) throws IOException {
    return switch (name) {
      case "lib/d3.js" -> webJar("d3") + "/dist/d3.min.js";
      case "lib/uplot.js" -> webJar("uplot") + "/dist/uPlot.iife.min.js";
      case "lib/uplot.css" -> webJar("uplot") + "/dist/uPlot.min.css";
      default -> "web/" + name;
    };
  }

  private static String webJar(String library) throws IOException {
    Properties pom = new Properties();
    String path = "/META-INF/maven/org.webjars.npm/" + library + "/pom.properties";
    try (InputStream in = Assets.class.getResourceAsStream(path)) {
      pom.load(in);
    }
    return "/META-INF/resources/webjars/" + library + "/" + pom.getProperty("version");
  }
}
