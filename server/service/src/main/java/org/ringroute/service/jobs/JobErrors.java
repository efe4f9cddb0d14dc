package org.ringroute.service.jobs;

import com.google.common.base.Throwables;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.ringroute.service.solve.Ids;
import org.ringroute.service.solve.Refusals;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What callers are told when a call about a job fails. */
final class JobErrors {
  private static final Logger LOG = LoggerFactory.getLogger(JobErrors.class);

  private JobErrors() {}

  /** The same for a job that is another's as for one that never was. */
  static StatusRuntimeException notFound(String id) {
    String why =
        Ids.isWellFormed(id)
            ? "there is no job " + id + "; it may have expired or been deleted"
            : "there is no such job; an id has 24 hexadecimal digits";
    return Status.NOT_FOUND.withDescription(why).asRuntimeException();
  }

  /** Runs a call, whose every failure comes out as a status. */
  static <T> T translated(Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException failure) {
      throw status(failure);
    }
  }

  static StatusRuntimeException status(RuntimeException failure) {
    if (failure instanceof StatusRuntimeException refusal) {
      return refusal;
    }
    for (Throwable cause : Throwables.getCausalChain(failure)) {
      if (cause instanceof SQLException) {
        LOG.warn("The job database failed a call: {}", Database.reason(failure));
        return Refusals.of(
            Status.UNAVAILABLE.withDescription(
                "the job database is not available; try again later"));
      }
    }
    LOG.error("A call about a job failed", failure);
    return Status.INTERNAL.withDescription("the server failed: " + failure).asRuntimeException();
  }
}
