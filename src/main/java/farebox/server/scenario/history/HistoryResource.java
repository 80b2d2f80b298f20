package farebox.server.scenario.history;

import farebox.server.account.Roles;
import farebox.server.scenario.IfMatch;
import farebox.server.scenario.Revision;
import farebox.server.scenario.ScenarioSummary;
import farebox.server.scenario.Scenarios;
import farebox.server.scenario.grid.Change;
import farebox.server.web.Cursor;
import farebox.server.web.Listing;
import farebox.server.web.Slice;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The REST routes for a scenario's revisions, copies and place in the archive. */
@Path("/api/v1/scenarios")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Scenarios")
public class HistoryResource {
  private static final int DIFFERENCES_A_PAGE = 500;

  private final Scenarios scenarios;

  private final History history;

  HistoryResource(Scenarios scenarios, History history) {
    this.scenarios = scenarios;

    this.history = history;
  }

  /** A changed cell, or a row that was added or removed. */
  public record RevisionDifference(
      String kind, String table, String row, String column, String before, String after) {
    static RevisionDifference of(Change change) {
      return new RevisionDifference(
          change.verb(),
          change.table(),
          change.row().label(),
          change.column(),
          change.before(),
          change.after());
    }
  }

  @GET
  @Path("{id}/revisions")
  @Operation(summary = "List a scenario's revisions, newest first")
  @APIResponse(responseCode = "200", description = "A page of revisions")
  @APIResponse(responseCode = "404", ref = "Problem")
  public Listing<ScenarioSummary> revisions(long id, @BeanParam Cursor cursor) {
    long scenario = scenarios.revision(id, null).scenario().id();
    return cursor.page(
        scenarios.history(scenario, cursor.before()), Revision::number, ScenarioSummary::of);
  }

  @GET
  @Path("{id}/differences")
  @Operation(summary = "List what differs between two revisions; by default, the last two")
  @APIResponse(responseCode = "200", description = "A page of differences")
  @APIResponse(responseCode = "404", ref = "Problem")
  public Listing<RevisionDifference> differences(
      long id,
      @RestQuery @Nullable Integer from,
      @RestQuery @Nullable Integer to,
      @RestQuery @DefaultValue("1") int page,
      UriInfo address) {
    RevisionDifferencesView found = history.differences(id, from, to, page);
    Slice<Change> slice = Slice.of(found.all(), page, DIFFERENCES_A_PAGE);
    URI next =
        address
            .getRequestUriBuilder()
            .replaceQueryParam("to", found.to().number())
            .replaceQueryParam("page", slice.number() + 1)
            .build();
    return new Listing<>(
        slice.map(RevisionDifference::of).items(), slice.hasNext() ? next.toString() : null);
  }

  @POST
  @Path("{id}/revisions/{revision}/restore")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Save an earlier revision as the next, if If-Match names the latest one")
  @APIResponse(responseCode = "200", description = "Saved")
  @APIResponse(responseCode = "412", ref = "Problem")
  @APIResponse(responseCode = "428", ref = "Problem")
  public RestResponse<ScenarioSummary> restore(
      long id, int revision, @RestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch) {
    return ScenarioSummary.saved(history.restore(id, revision, IfMatch.of(ifMatch)));
  }

  @POST
  @Path("{id}/duplicate")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Copy a revision into a new scenario")
  @APIResponseSchema(
      responseCode = "201",
      value = ScenarioSummary.class,
      responseDescription = "Stored as revision 1")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<ScenarioSummary> duplicate(
      long id, @RestQuery @Nullable Integer revision, @RestQuery @DefaultValue("") String name) {
    return ScenarioSummary.created(history.duplicate(scenarios.revision(id, revision), name));
  }

  @POST
  @Path("{id}/archive")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Take a scenario off the list; its revisions and runs stay")
  public ScenarioSummary archive(long id) {
    return ScenarioSummary.of(scenarios.setArchived(id, true));
  }

  @POST
  @Path("{id}/unarchive")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Put an archived scenario back on the list")
  public ScenarioSummary unarchive(long id) {
    return ScenarioSummary.of(scenarios.setArchived(id, false));
  }
}
