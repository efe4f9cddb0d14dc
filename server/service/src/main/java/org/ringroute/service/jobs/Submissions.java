package org.ringroute.service.jobs;

import com.google.common.hash.Hashing;
import io.grpc.Status;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringroute.service.solve.Ids;
import org.ringroute.service.solve.MemoryAccount.Reservation;
import org.ringroute.service.solve.Refusals;
import org.ringroute.service.solve.Solves;
import org.ringroute.service.translate.BadField;
import org.ringroute.v1.Job;
import org.ringroute.v1.JobState;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.SubmitJobRequest;
import org.springframework.dao.DataAccessException;

/** Turns a request into a stored job, once for each idempotency key. */
final class Submissions {
  private static final int LONGEST_KEY = 200;

  /**
   * A row holds the labels twice, PostgreSQL sends bytes as hex, and both databases end at 1 GB.
   */
  private static final int LARGEST_MIB = 400;

  /** What tells a repeat of a submission from a new one. */
  private record Identity(String owner, @Nullable String key, String digest, int replicas) {
    boolean matches(JobStore.Keyed earlier) {
      return earlier.requestDigest().equals(digest)
          && StoredJob.mostReplicas(earlier.stored().job().getReplicas())
              == StoredJob.mostReplicas(replicas);
    }
  }

  private final JobStore store;
  private final Solves solves;
  private final JobSettings settings;

  Submissions(JobStore store, Solves solves, JobSettings settings) {
    this.store = store;
    this.solves = solves;
    this.settings = settings;
  }

  Job submit(String owner, SubmitJobRequest submitted, Reservation arrival) {
    SolveRequest request =
        SolveRequest.newBuilder()
            .setProblem(submitted.getProblem())
            .setOptions(submitted.getOptions())
            .build();
    if (request.getSerializedSize() > LARGEST_MIB << 20) {
      throw Refusals.of(
          Status.RESOURCE_EXHAUSTED.withDescription(
              "a job may have at most " + LARGEST_MIB + " MiB; call Solve instead"));
    }
    Identity identity =
        new Identity(
            owner,
            keyDigest(submitted.getIdempotencyKey()),
            JobStore.digest(request.toByteArray()),
            replicas(submitted));
    return earlier(identity).orElseGet(() -> create(identity, request, arrival));
  }

  private Job create(Identity identity, SolveRequest request, Reservation arrival) {
    Solves.Checked checked = solves.check(request, arrival);
    checkRoom(identity.owner());
    Job.Builder blank =
        Job.newBuilder()
            .setId(Ids.next())
            .setName(request.getProblem().getName())
            .setState(JobState.JOB_STATE_QUEUED)
            .setCreateTime(Snapshots.now())
            .setReplicas(identity.replicas())
            .setProofWanted(request.getOptions().getProof());
    checked.rounding().ifPresent(blank::setRounding);
    Job job = Snapshots.advanced(blank.build(), checked.first());
    StoredJob stored =
        new StoredJob(
            job,
            identity.owner(),
            checked.memoryBytes(),
            solves.searchBytes(),
            /* revision= */ 0,
            StoredJob.ADOPTED,
            /* lostAttempts= */ 0,
            /* seal= */ null);
    try {
      store.insert(stored, request, identity.key(), identity.digest());
    } catch (DataAccessException maybeTwin) {
      return earlier(identity).orElseThrow(() -> maybeTwin);
    }
    return Snapshots.brief(job);
  }

  private void checkRoom(String owner) {
    int most = settings.maxJobsPerOwner();
    if (most < settings.maxJobs() && store.count(owner) >= most) {
      throw Refusals.full(
          "your token's limit is met: it may keep at most %s jobs, so delete some".formatted(most));
    }
    if (store.count() >= settings.maxJobs()) {
      long own = store.count(owner);
      throw Refusals.full(
          "the server's limit is met: it keeps at most %s jobs, and %s"
              .formatted(
                  settings.maxJobs(),
                  own == 0 ? "other tokens own them all" : "you own " + own + ", so delete some"));
    }
  }

  private Optional<Job> earlier(Identity identity) {
    String key = identity.key();
    Optional<JobStore.Keyed> found =
        key == null ? Optional.empty() : store.findByKey(identity.owner(), key);
    if (found.isPresent() && !identity.matches(found.get())) {
      throw Status.ALREADY_EXISTS
          .withDescription(
              "job "
                  + found.get().stored().job().getId()
                  + " has this idempotency key and another request")
          .asRuntimeException();
    }
    return found.map(keyed -> Snapshots.brief(keyed.stored().job()));
  }

  private static int replicas(SubmitJobRequest submitted) {
    int asked = submitted.getReplicas();
    if (asked < -1) {
      throw BadField.of("replicas", asked + " is neither a number of replicas nor -1, for all");
    }
    if (StoredJob.mostReplicas(asked) > 1 && submitted.getOptions().getProof()) {
      throw BadField.of("replicas", "a job with a proof runs on one replica");
    }
    return asked;
  }

  private static @Nullable String keyDigest(String key) {
    if (key.length() > LONGEST_KEY) {
      throw BadField.of(
          "idempotency_key", "it has " + key.length() + " characters; the limit is " + LONGEST_KEY);
    }
    return key.isEmpty()
        ? null
        : Hashing.sha256().hashString(key, StandardCharsets.UTF_8).toString();
  }
}
