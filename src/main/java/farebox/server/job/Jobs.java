package farebox.server.job;

import com.github.kagkarlsson.scheduler.task.Priority;
import farebox.server.account.Author;
import farebox.server.web.Cursor;
import farebox.server.web.HttpProblem;
import farebox.server.web.Listing;
import farebox.server.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores, starts, cancels and finds the jobs of every {@link JobKind}. */
@ApplicationScoped
@Transactional
public class Jobs {
  private static final int RECENT = 10;

  private final Instance<JobWork> works;
  private final TaskQueues tasks;
  private final Clock clock;

  Jobs(Instance<JobWork> works, TaskQueues tasks, Clock clock) {
    this.works = works;
    this.tasks = tasks;
    this.clock = clock;
  }

  /** Stores a job that is not started yet. */
  public Job draft(
      JobKind kind, List<Map.Entry<String, byte[]>> files, @Nullable Long subject, Record request) {
    List<String> names = files.stream().map(Map.Entry::getKey).toList();
    var job = new Job(kind, names, subject, request, Author.current(), clock.instant());
    job.persist();
    files.forEach(file -> new JobFile(job.id(), file).persist());
    return job;
  }

  /** Stores a job and its task in one transaction. */
  public Job submit(
      JobKind kind, List<Map.Entry<String, byte[]>> files, @Nullable Long subject, Record request) {
    return queue(draft(kind, files, subject, request));
  }

  /** Makes a job a draft with another request, and with its preview if it has one. */
  public Job revise(long id, Record request, @Nullable Record preview) {
    Job job = locked(id);
    if (job.isUnderWay()) {
      throw HttpProblem.of(
              409, "under-way", "Its job is under way. Cancel it, or wait until it is done.")
          .exception();
    }
    if (!job.hasFiles()) {
      throw filesDeleted();
    }
    job.revise(request, preview, clock.instant().plus(workOf(job).kind().filesKept()));
    return job;
  }

  public Job startWith(long id, Record request) {
    return queue(revise(id, request, null));
  }

  private Job queue(Job job) {
    job.queue(Author.current());
    tasks.enqueue(JobTask.NAME, JobTask.idOf(job), Priority.MEDIUM);
    return job;
  }

  /** Leaves a job that has ended as it is. */
  public Job cancel(long id) {
    JobRecord.lockUnderWay(Job.class, id).ifPresent(job -> job.cancel(clock.instant()));
    return locked(id);
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public Job locked(long id) {
    return Job.<Job>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(() -> HttpProblem.notFound("job " + id));
  }

  /** Reads in the request's own session, so that a page can load the lazy fields later. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public Job find(JobKind kind, long id) {
    return Job.<Job>findByIdOptional(id)
        .filter(job -> job.kind().equals(kind.name()))
        .orElseThrow(() -> HttpProblem.notFound(kind.noun() + " " + id));
  }

  public List<Map.Entry<String, byte[]>> files(long id) {
    List<Map.Entry<String, byte[]>> files = JobFile.of(id);
    if (files.isEmpty() && !Job.<Job>findById(id).hasFiles()) {
      throw filesDeleted();
    }
    return files;
  }

  private static ProblemException filesDeleted() {
    return HttpProblem.of(
            410, "files-deleted", "The uploaded file has been deleted. Upload it again.")
        .exception();
  }

  public <T> T request(long id, Class<T> type) {
    return Job.<Job>findById(id).request(type);
  }

  /** The newest jobs of a kind that have this subject, or that have none. */
  public List<JobSummary> recent(JobKind kind, @Nullable Long subject) {
    return Job.<Job>find(
            "kind = ?1 and coalesce(subjectId, 0L) = ?2 order by id desc",
            kind.name(),
            subject == null ? 0L : subject)
        .range(0, RECENT - 1)
        .stream()
        .map(JobSummary::brief)
        .toList();
  }

  public Listing<JobSummary> list(JobKind kind, Cursor cursor) {
    return cursor.page(
        Job.<Job>find("kind = ?1 and id < ?2 order by id desc", kind.name(), cursor.before()),
        Job::id,
        JobSummary::brief);
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  JobWork workOf(Job job) {
    return works.stream()
        .filter(work -> work.kind().name().equals(job.kind()))
        .findFirst()
        .orElseThrow();
  }
}
