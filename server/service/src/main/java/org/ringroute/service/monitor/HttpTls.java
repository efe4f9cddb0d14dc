package org.ringroute.service.monitor;

import io.grpc.util.CertificateUtils;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.Optional;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.DetectorConnectionFactory;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.ringroute.service.access.Access;

/** Gives the HTTP port the gRPC port's certificate, and its demand for one from each client. */
final class HttpTls {
  /** The stores never leave memory, so their password guards nothing. */
  private static final String PASSWORD = "in memory";

  private HttpTls() {}

  /** What tells TLS from plain text on a new connection; empty on a server without TLS. */
  static Optional<ConnectionFactory> detector(Access access) throws IOException {
    if (access.certificate() == null || access.key() == null) {
      return Optional.empty();
    }
    SslContextFactory.Server tls = new SslContextFactory.Server();
    try (InputStream key = Files.newInputStream(access.key())) {
      KeyStore own = emptyStore();
      own.setKeyEntry(
          "server",
          CertificateUtils.getPrivateKey(key),
          PASSWORD.toCharArray(),
          certificates(access.certificate()));
      tls.setKeyStore(own);
      tls.setKeyManagerPassword(PASSWORD);
      if (access.clientAuthority() != null) {
        KeyStore trusted = emptyStore();
        for (X509Certificate authority : certificates(access.clientAuthority())) {
          trusted.setCertificateEntry("authority " + trusted.size(), authority);
        }
        tls.setTrustStore(trusted);
        tls.setNeedClientAuth(true);
      }
    } catch (GeneralSecurityException e) {
      throw new IOException("the TLS files cannot be used for HTTP: " + e.getMessage(), e);
    }
    SslConnectionFactory secure = new SslConnectionFactory(tls, "http/1.1");
    secure.setEnsureSecureRequestCustomizer(false); // It would refuse a balancer's names.
    return Optional.of(new DetectorConnectionFactory(secure));
  }

  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    return store;
  }

  private static X509Certificate[] certificates(Path pem)
      throws GeneralSecurityException, IOException {
    try (InputStream in = Files.newInputStream(pem)) {
      return CertificateUtils.getX509Certificates(in);
    }
  }
}
