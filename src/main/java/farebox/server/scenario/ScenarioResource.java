package farebox.server.scenario;

import farebox.format.ScenarioFiles;
import farebox.format.scenario.ScenarioJson;
import farebox.server.account.Roles;
import farebox.server.web.Cursor;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The REST routes for scenarios. */
@Path("/api/v1/scenarios")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Scenarios")
public class ScenarioResource {
  private final Scenarios scenarios;
  private final ScenarioDeletion deletion;

  ScenarioResource(Scenarios scenarios, ScenarioDeletion deletion) {
    this.scenarios = scenarios;
    this.deletion = deletion;
  }

  @GET
  @Operation(summary = "List the scenarios, newest first; or the archived ones")
  public Listing<ScenarioSummary> list(@BeanParam Cursor cursor, @RestQuery boolean archived) {
    return cursor.page(
        scenarios.before(cursor.before(), archived),
        revision -> revision.scenario().id(),
        ScenarioSummary::of);
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Operation(
      summary =
          "Store JSON, a workbook, a zip of CSV tables or a form with files as a new scenario")
  @RequestBody(ref = "Scenario")
  @APIResponseSchema(
      responseCode = "201",
      value = ScenarioSummary.class,
      responseDescription = "Stored as revision 1")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<ScenarioSummary> create(byte[] document) {
    return ScenarioSummary.created(scenarios.create(ScenarioFiles.read("body", document)));
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(hidden = true)
  public RestResponse<ScenarioSummary> createFromForm(
      @RestForm(FileUpload.ALL) List<FileUpload> files) {
    return ScenarioSummary.created(scenarios.create(ScenarioUpload.read(files)));
  }

  @GET
  @Path("{id}/" + DownloadFormat.FILE)
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Download a scenario as JSON, a workbook or a zip of CSV tables")
  @APIResponse(responseCode = "200", description = "The file, with its revision as the ETag")
  @APIResponse(responseCode = "404", ref = "Problem")
  public Response download(long id, String extension, @RestQuery @Nullable Integer revision) {
    Revision found = scenarios.revision(id, revision);
    return Response.fromResponse(DownloadFormat.download(scenarios, found, extension))
        .tag(Integer.toString(found.number()))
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
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Save a new revision, if If-Match names the latest one")
  @RequestBody(ref = "Scenario")
  @APIResponse(responseCode = "200", description = "Saved")
  @APIResponse(responseCode = "412", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  @APIResponse(responseCode = "428", ref = "Problem")
  public RestResponse<ScenarioSummary> revise(
      long id, @RestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch, byte[] document) {
    return ScenarioSummary.saved(
        scenarios.revise(id, IfMatch.of(ifMatch), ScenarioFiles.read("body", document)));
  }

  @PUT
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(hidden = true)
  public RestResponse<ScenarioSummary> reviseFromForm(
      long id,
      @RestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
      @RestForm(FileUpload.ALL) List<FileUpload> files) {
    return ScenarioSummary.saved(
        scenarios.revise(id, IfMatch.of(ifMatch), ScenarioUpload.read(files)));
  }

  @DELETE
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(
      summary = "Delete a scenario with its revisions, runs, sweeps, schedules and estimates")
  @APIResponse(responseCode = "204", description = "Deleted")
  @APIResponse(responseCode = "404", ref = "Problem")
  @APIResponse(responseCode = "409", ref = "Problem")
  public void delete(long id) {
    deletion.delete(id);
  }
}
