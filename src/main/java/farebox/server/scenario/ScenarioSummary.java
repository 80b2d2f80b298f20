package farebox.server.scenario;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jspecify.annotations.Nullable;

/** One revision of a scenario as the REST routes tell it, without its content. */
public record ScenarioSummary(
    long id,
    int revision,
    String name,
    String currency,
    long network,
    Instant createdAt,
    @Nullable String createdBy,
    boolean archived,
    List<String> warnings) {

  public static ScenarioSummary of(Revision revision) {
    return new ScenarioSummary(
        revision.scenario().id(),
        revision.number(),
        revision.name(),
        revision.currency(),
        revision.network().id(),
        revision.createdAt(),
        revision.createdBy(),
        revision.scenario().isArchived(),
        revision.warnings());
  }

  /** The answer to a request that made a new scenario. */
  public static RestResponse<ScenarioSummary> created(Revision revision) {
    return ResponseBuilder.create(RestResponse.Status.CREATED, of(revision))
        .location(URI.create("/api/v1/scenarios/" + revision.scenario().id()))
        .tag(Integer.toString(revision.number()))
        .build();
  }

  /** The answer to a request that saved the next revision. */
  public static RestResponse<ScenarioSummary> saved(Revision revision) {
    return ResponseBuilder.ok(of(revision)).tag(Integer.toString(revision.number())).build();
  }
}
