package farebox.server.line.adjustment;

import farebox.format.document.JsonTree;
import farebox.format.file.InputFile;
import farebox.format.season.RulesFile;
import farebox.server.account.Roles;
import farebox.server.job.Job;
import farebox.server.job.JobSummary;
import farebox.server.job.Jobs;
import farebox.server.line.Adjustments;
import farebox.server.line.Line;
import farebox.server.line.Lines;
import farebox.server.web.Download;
import farebox.server.web.HttpProblem;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The REST routes that preview a rule, and that read and write a line's rules as a table. */
@Path("/api/v1/lines/{id}")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Lines")
public class RuleResource {

  private final Lines lines;
  private final LineAdjustments adjustments;
  private final RulePreviews previews;
  private final Jobs jobs;

  RuleResource(Lines lines, LineAdjustments adjustments, RulePreviews previews, Jobs jobs) {
    this.lines = lines;
    this.adjustments = adjustments;
    this.previews = previews;
    this.jobs = jobs;
  }

  @GET
  @Path("rules.csv")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Get the rules in force, as the table that price --rules reads")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response rules(long id) {
    Line line = lines.find(id);
    return Download.csv(line.name() + "-rules.csv", RulesFile.table(Adjustments.of(line).rules()));
  }

  @POST
  @Path("rules")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Add the rules of a table, but for those that are in force already")
  @RequestBody(ref = "Rules")
  @APIResponse(responseCode = "200", description = "Those that were added")
  @APIResponse(responseCode = "422", ref = "Problem")
  public Listing<AdjustmentSummary> add(long id, byte[] file) {
    return new Listing<>(adjustments.addRules(id, InputFile.of("rules.csv", file)), null);
  }

  @POST
  @Path("previews")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Start working out what a rule would do, without putting it in force")
  @RequestBody(ref = "Adjustment")
  @APIResponseSchema(responseCode = "202", value = JobSummary.class, responseDescription = "Queued")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<JobSummary> preview(long id, byte[] body) {
    Job job = previews.submit(id, JsonTree.parse(body));
    return RestResponse.ResponseBuilder.accepted(JobSummary.brief(job))
        .location(URI.create("/api/v1/lines/" + id + "/previews/" + job.id()))
        .build();
  }

  @GET
  @Path("previews/{preview}")
  @Operation(
      summary =
          "Get a preview's status, and in the end the departures and fares that the rule touches")
  @APIResponse(responseCode = "200", description = "The preview")
  @APIResponse(responseCode = "404", ref = "Problem")
  public JobSummary read(long id, long preview) {
    Job job = jobs.find(RulePreviews.KIND, preview);
    if (job.request(RulePreviews.Order.class).line() != id) {
      throw HttpProblem.notFound("preview " + preview + " on line " + id);
    }
    return JobSummary.full(job);
  }
}
