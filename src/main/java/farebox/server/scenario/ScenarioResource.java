package farebox.server.scenario;

import farebox.format.scenario.ScenarioJson;
import farebox.server.web.Cursor;
import farebox.server.web.Listing;
import farebox.server.web.Problem;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jspecify.annotations.Nullable;

/** The REST routes for scenarios. */
@Path("/api/v1/scenarios")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Scenarios")
public class ScenarioResource {
  private final Scenarios scenarios;

  ScenarioResource(Scenarios scenarios) {
    this.scenarios = scenarios;
  }

  /** One revision of a scenario, without its content. */
  public record ScenarioSummary(
      long id,
      int revision,
      String name,
      String currency,
      long network,
      Instant savedAt,
      List<String> warnings) {
    static ScenarioSummary of(Revision revision) {
      return new ScenarioSummary(
          revision.scenario().id(),
          revision.number(),
          revision.name(),
          revision.currency(),
          revision.network().id(),
          revision.createdAt(),
          revision.warnings());
    }
  }

  @GET
  @Operation(summary = "List the scenarios, newest first")
  public Listing<ScenarioSummary> list(@BeanParam Cursor cursor) {
    return cursor.page(
        scenarios.before(cursor.before()),
        revision -> revision.scenario().id(),
        ScenarioSummary::of);
  }

  @POST
  @Operation(summary = "Store a scenario document as a new scenario")
  @RequestBody(ref = "Scenario")
  @APIResponse(responseCode = "201", description = "Stored as revision 1")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<ScenarioSummary> create(byte[] document) {
    Revision revision = scenarios.create(ScenarioJson.readWithWarnings(document));
    return ResponseBuilder.create(RestResponse.Status.CREATED, ScenarioSummary.of(revision))
        .location(URI.create("/api/v1/scenarios/" + revision.scenario().id()))
        .tag(Integer.toString(revision.number()))
        .build();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a scenario's document, with its revision as the ETag")
  @APIResponse(responseCode = "200", ref = "Document")
  @APIResponse(responseCode = "404", ref = "Problem")
  public RestResponse<byte[]> read(long id, @RestQuery @Nullable Integer revision) {
    Revision found = scenarios.revision(id, revision);
    return ResponseBuilder.ok(ScenarioJson.write(scenarios.content(found).source()))
        .tag(Integer.toString(found.number()))
        .build();
  }

  @PUT
  @Path("{id}")
  @Operation(summary = "Save a new revision, if If-Match names the latest one")
  @RequestBody(ref = "Scenario")
  @APIResponse(responseCode = "200", description = "Saved")
  @APIResponse(responseCode = "412", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  @APIResponse(responseCode = "428", ref = "Problem")
  public RestResponse<ScenarioSummary> revise(
      long id, @RestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch, byte[] document) {
    Revision revision =
        scenarios.revise(id, matcher(ifMatch), ScenarioJson.readWithWarnings(document));
    return ResponseBuilder.ok(ScenarioSummary.of(revision))
        .tag(Integer.toString(revision.number()))
        .build();
  }

  /** Quotes are optional, since shells eat them. */
  private static IntPredicate matcher(@Nullable String ifMatch) {
    if (ifMatch == null) {
      throw Problem.of(428, "precondition-required", "Send the ETag that you read as If-Match.")
          .exception();
    }
    List<String> tags = Arrays.asList(ifMatch.replaceAll("W/|[\"\\s]", "").split(",", -1));
    return number -> tags.contains("*") || tags.contains(Integer.toString(number));
  }
}
