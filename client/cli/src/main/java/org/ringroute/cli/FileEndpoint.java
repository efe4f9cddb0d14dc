package org.ringroute.cli;

import com.google.common.collect.Lists;
import io.grpc.Status;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.ringroute.child.Drawing;
import org.ringroute.child.FileServiceGrpc;
import org.ringroute.child.NameColumns;
import org.ringroute.child.ReadFileRequest;
import org.ringroute.child.ReadResponse;
import org.ringroute.child.SaveRequest;
import org.ringroute.child.SaveResponse;
import org.ringroute.child.Solved;
import org.ringroute.child.Table;
import org.ringroute.client.BadInputException;
import org.ringroute.client.read.Input;
import org.ringroute.client.read.TableReader;
import org.ringroute.client.write.OutputFile;
import org.ringroute.client.write.ResultFormat;
import picocli.CommandLine.ParameterException;

/** Lends the command's readers and writers to the parent of a {@link Child}. */
final class FileEndpoint extends FileServiceGrpc.FileServiceImplBase {
  @Override
  public void readFile(ReadFileRequest file, StreamObserver<ReadResponse> responses) {
    reply(
        responses,
        () -> {
          ProblemOptions problem = parse(new ProblemOptions(), file.getFlagsList());
          var response = ReadResponse.newBuilder();
          var request = problem.read(file.getPath(), response::addWarnings);
          return response.setRequest(request).build();
        });
  }

  @Override
  public void findNames(Table table, StreamObserver<NameColumns> responses) {
    reply(
        responses,
        () -> {
          TableReader reader = readerOf(table);
          return NameColumns.newBuilder()
              .setEdges(reader.hasEdges())
              .addAllPlaces(reader.namePlaces())
              .build();
        });
  }

  @Override
  public void readTable(Table table, StreamObserver<ReadResponse> responses) {
    reply(
        responses,
        () -> {
          Input input =
              readerOf(table).read(Lists.partition(table.getCellsList(), table.getTitlesCount()));
          return ReadResponse.newBuilder()
              .setRequest(input.request())
              .addAllWarnings(input.warnings())
              .build();
        });
  }

  @Override
  public void save(SaveRequest request, StreamObserver<SaveResponse> responses) {
    reply(
        responses,
        () -> {
          Solved solved = request.getSolved();
          Path path = Flags.path(request.getPath());
          try {
            boolean written = new OutputFile(path).write(solved.getProblem(), solved.getResult());
            return SaveResponse.newBuilder().setWritten(written).build();
          } catch (IOException e) {
            throw new BadInputException("it cannot be written", e);
          }
        });
  }

  @Override
  public void draw(Solved solved, StreamObserver<Drawing> responses) {
    reply(
        responses,
        () ->
            Drawing.newBuilder()
                .setSvg(ResultFormat.SVG.text("", solved.getProblem(), solved.getResult()))
                .build());
  }

  private static TableReader readerOf(Table table) {
    FormatOptions format = parse(new FormatOptions(), table.getFlagsList());
    return new TableReader(table.getTitlesList(), format.options());
  }

  private static <T> T parse(T options, List<String> flags) {
    try {
      Main.parser(options).parseArgs(flags.toArray(String[]::new));
      return options;
    } catch (ParameterException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private static <R> void reply(StreamObserver<R> responses, Supplier<R> response) {
    try {
      responses.onNext(response.get());
      responses.onCompleted();
    } catch (RuntimeException | OutOfMemoryError e) {
      Failure failure = Failure.of(e);
      Status status = failure.exit() == Exit.BAD_INPUT ? Status.INVALID_ARGUMENT : Status.INTERNAL;
      responses.onError(status.withDescription(failure.message()).asRuntimeException());
    }
  }
}
