package org.ringroute.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import javax.net.SocketFactory;

/** A replica's way to PostgreSQL, which a test hears each commit on, and can freeze or cut. */
final class Wire {
  /** Hears of commits on the threads that make them. */
  interface Tap {
    /**
     * A commit is about to be sent, or has been answered and the replica does not know yet.
     *
     * @param sql all that the transaction sent
     */
    void commit(Wire wire, String sql, boolean done) throws IOException;
  }

  private static final Map<String, Wire> BY_NAME = new ConcurrentHashMap<>();
  private static final Pattern WRITE = Pattern.compile("insert into|update |delete from");

  private final String name = UUID.randomUUID().toString();
  private final Tap tap;
  private volatile boolean cut;
  private volatile long frozenUntil = System.nanoTime();

  Wire(Tap tap) {
    this.tap = tap;
    BY_NAME.put(name, this);
  }

  /** A URL that leads through this wire, with every statement sent as text. */
  String url(Postgres database) {
    return "%s&prepareThreshold=0&socketFactory=%s&socketFactoryArg=%s"
        .formatted(database.url(), Sockets.class.getName(), name);
  }

  /** Lets nothing more pass, as if the replica had been killed. */
  void cut() {
    cut = true;
  }

  /** Holds up all traffic, as if the replica had been frozen. Its locks stay. */
  void freeze(long millis) {
    frozenUntil = System.nanoTime() + millis * 1_000_000;
  }

  private void pass(Socket socket) throws IOException {
    try {
      Thread.sleep(Math.max(0, (frozenUntil - System.nanoTime()) / 1_000_000));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (cut) {
      socket.close();
      throw new IOException("the wire is cut");
    }
  }

  private final class Tapped extends Socket {
    private final StringBuilder sent = new StringBuilder();
    private String committing;

    @Override
    public OutputStream getOutputStream() throws IOException {
      return new FilterOutputStream(super.getOutputStream()) {
        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
          note(new String(bytes, from, length, ISO_8859_1));
          pass(Tapped.this);
          out.write(bytes, from, length);
        }
      };
    }

    private void note(String text) throws IOException {
      sent.append(text);
      boolean inTransaction = sent.indexOf("BEGIN\0") >= 0;
      if (inTransaction ? text.contains("COMMIT\0") : WRITE.matcher(text).find()) {
        committing = sent.toString();
        tap.commit(Wire.this, committing, false);
      }
      if (!inTransaction || committing != null || text.contains("ROLLBACK\0")) {
        sent.setLength(0);
      }
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return new FilterInputStream(super.getInputStream()) {
        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
          int count = in.read(bytes, from, length);
          String sql = committing;
          committing = null;
          if (sql != null) {
            tap.commit(Wire.this, sql, true);
          }
          pass(Tapped.this);
          return count;
        }
      };
    }
  }

  /** What the driver makes its sockets with. */
  public static final class Sockets extends SocketFactory {
    private final Wire wire;

    public Sockets(String name) {
      wire = BY_NAME.get(name);
    }

    @Override
    public Socket createSocket() throws IOException {
      if (wire.cut) {
        throw new IOException("the wire is cut");
      }
      return wire.new Tapped();
    }

    @Override
    public Socket createSocket(String host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress local, int localPort) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
      throw new UnsupportedOperationException();
    }
  }
}
