package org.ringroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.service.NetworkServer;
import org.ringroute.service.access.Access;

/** The usual mistakes in calling a server are named in a user's words. */
@Timeout(180)
class ConnectionTest {
  private static final Path PAPER = Run.EXAMPLES.resolve("paper-search.csv");

  @TempDir Path folder;

  @Test
  void theWrongPortAndTlsToAPlainServer() throws IOException {
    try (NetworkServer server = Run.server(folder, Access.LOOPBACK_ONLY)) {
      Run page = Run.of("solve", PAPER, "--server=127.0.0.1:" + server.httpPort());
      Run tls = Run.of("solve", PAPER, "--server=127.0.0.1:" + server.port(), "--tls");

      assertThat(page.code()).isEqualTo(1);
      assertThat(page.err()).contains("does not speak gRPC");
      assertThat(tls.err()).contains("cannot reach the server: it does not use TLS");
    }
  }

  @Test
  void withNoServerTheErrorSaysHowToStartOne() throws IOException {
    // A port that is bound and not listened on refuses connections, and nobody else can take it.
    try (Socket held = new Socket()) {
      held.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String address = "--server=127.0.0.1:" + held.getLocalPort();

      for (Run run : List.of(Run.of("solve", PAPER, address), Run.of("jobs", "list", address))) {
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("cannot reach the server", "'ringroute serve'");
      }
    }
  }

  @Test
  void anUntrustedCertificateAndOneForAnotherName() throws Exception {
    KeyStore store = selfSigned("localhost");
    Path certificate = pem("CERTIFICATE", store.getCertificate("mykey").getEncoded());
    Path key = pem("PRIVATE KEY", store.getKey("mykey", "secret".toCharArray()).getEncoded());

    try (NetworkServer server =
        Run.server(folder, new Access(certificate, key, null, null, false))) {
      String address = "--server=127.0.0.1:" + server.port();

      assertThat(Run.of("solve", PAPER, address, "--tls").err())
          .contains("not trusted", "--tls-ca");
      assertThat(Run.of("solve", PAPER, address, "--tls-ca", certificate).err())
          .contains("No subject alternative names");
      assertThat(Run.of("solve", PAPER, address).err())
          .contains("cannot reach the server", "it needs --tls");
    }
  }

  private KeyStore selfSigned(String host) throws Exception {
    Path store = folder.resolve("store.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    var command =
        new ProcessBuilder(
            keytool,
            "-genkeypair",
            "-keyalg",
            "RSA",
            "-dname",
            "CN=" + host,
            "-storepass",
            "secret",
            "-keystore",
            store.toString());
    assertThat(command.start().waitFor()).isZero();
    return KeyStore.getInstance(store.toFile(), "secret".toCharArray());
  }

  private Path pem(String kind, byte[] content) throws IOException {
    String text = Base64.getMimeEncoder().encodeToString(content);
    return Files.writeString(
        folder.resolve(kind + ".pem"),
        "-----BEGIN " + kind + "-----\n" + text + "\n-----END " + kind + "-----\n");
  }
}
