package farebox.server.line.publication;

import farebox.engine.model.Fault;
import farebox.server.departure.SolveCause;
import farebox.server.job.JobStatus;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A publication as REST and pages show it.
 *
 * @param asOf when it began; nothing later was known to it
 * @param published with the next two, how many of its dates went out, wait for approval, or were
 *     priced
 */
public record PublicationSummary(
    long id,
    SolveCause cause,
    JobStatus status,
    double progress,
    @Nullable String failure,
    Instant asOf,
    @Nullable Instant finishedAt,
    @Nullable String requestedBy,
    long published,
    long held,
    long priced,
    List<Fault> notes) {

  public static PublicationSummary of(Publication publication) {
    List<PricedDate.State> states =
        PricedDate.getSession()
            .createSelectionQuery(
                "select state from PricedDate where publicationId = ?1", PricedDate.State.class)
            .setParameter(1, publication.id())
            .list();
    return new PublicationSummary(
        publication.id(),
        publication.cause,
        publication.status(),
        publication.progress(),
        publication.failure(),
        publication.createdAt(),
        publication.finishedAt(),
        publication.createdBy(),
        Collections.frequency(states, PricedDate.State.PUBLISHED),
        Collections.frequency(states, PricedDate.State.HELD),
        states.size(),
        publication.notes());
  }
}
