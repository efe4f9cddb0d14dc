package org.ringroute.page;

import io.grpc.StatusRuntimeException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.ringroute.client.BadInputException;
import org.ringroute.service.solve.MemoryAccount;
import org.ringroute.service.solve.MemoryAccount.Reservation;

/**
 * Takes in the files of a request: its body, or the parts of a form. They are counted against the
 * server's memory while they arrive, together and at their unpacked size.
 */
final class Uploads {
  private static final int MOST_PARTS = 10;

  private final MemoryAccount memory;
  private final int maxMessageBytes;

  Uploads(MemoryAccount memory, int maxMessageBytes) {
    this.memory = memory;
    this.maxMessageBytes = maxMessageBytes;
  }

  int maxMessageBytes() {
    return maxMessageBytes;
  }

  /** The most that a file may hold that is no extract. */
  long maxFileBytes() {
    return maxBytes(UploadBudget.HEAP_PER_FILE_BYTE);
  }

  /** The most that an extract may hold, and all files of a request together. */
  long maxFormBytes() {
    return maxBytes(UploadBudget.HEAP_PER_EXTRACT_BYTE);
  }

  /** As on the command line, a file may be twice as large as the message made of it. */
  long maxBytes(int heapPerByte) {
    return Math.min(2L * maxMessageBytes, memory.capacity() / heapPerByte);
  }

  StatusRuntimeException refusalOf(long heapBytes) {
    return memory.refusalOf(heapBytes);
  }

  /** An empty body is no file. */
  Submission read(Exchange exchange, Query query, Reservation reservation) throws IOException {
    UploadBudget budget = new UploadBudget(this, reservation);
    String type = Objects.toString(exchange.header("Content-Type"), "");
    List<Upload> files = new ArrayList<>();
    if (type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
      try (MultiPartFormData.Parts parts = parse(budget.readForm(exchange.body()), type)) {
        for (MultiPart.Part part : parts) {
          byte[] file = unpacked(Content.Source.asInputStream(part.createContentSource()), budget);
          String role = Objects.toString(part.getName(), "");
          files.add(new Upload(role, Objects.toString(part.getFileName(), ""), file));
        }
      }
    } else {
      byte[] file = unpacked(exchange.body(), budget);
      if (file.length > 0) {
        files.add(new Upload(Upload.PROBLEM, "", file));
      }
    }
    int requestBytes = budget.requestBytes(files);
    return new Submission(query, files, requestBytes, requestBytes < maxMessageBytes);
  }

  private static MultiPartFormData.Parts parse(byte[] form, String type) {
    MultiPartConfig inMemory =
        new MultiPartConfig.Builder()
            .maxParts(MOST_PARTS)
            .maxSize(form.length)
            .maxPartSize(form.length)
            .maxMemoryPartSize(form.length)
            .build();
    try {
      return MultiPartFormData.getParts(
          Content.Source.from(ByteBuffer.wrap(form)), new Attributes.Mapped(), type, inMemory);
    } catch (RuntimeException e) {
      throw new BadInputException(
          "the body is no whole multipart form of up to " + MOST_PARTS + " files");
    }
  }

  private static byte[] unpacked(InputStream sent, UploadBudget budget) throws IOException {
    byte[] file = budget.readFile(sent);
    if (isGzip(file)) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file))) {
        file = budget.readFile(in);
      } catch (ZipException | EOFException e) {
        throw new BadInputException("the gzip data is damaged or cut off");
      }
    }
    if (isGzip(file)) {
      throw new BadInputException("the file is packed twice; unpack it once");
    }
    budget.keep(file);
    return file;
  }

  private static boolean isGzip(byte[] file) {
    return file.length > 1 && file[0] == 0x1f && file[1] == (byte) 0x8b;
  }
}
