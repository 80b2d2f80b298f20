package farebox.server.line.page;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.season.FareRule;
import farebox.engine.season.RulePreview;
import farebox.format.document.Node;
import farebox.server.account.Roles;
import farebox.server.job.Job;
import farebox.server.job.JobSummary;
import farebox.server.job.Jobs;
import farebox.server.line.Adjustment;
import farebox.server.line.Adjustments;
import farebox.server.line.LineDates;
import farebox.server.line.adjustment.AdjustmentSummary;
import farebox.server.line.adjustment.LineAdjustments;
import farebox.server.line.adjustment.RulePreviews;
import farebox.server.scenario.Scenarios;
import farebox.server.web.FormDocument;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line's rules, events and changes: making, previewing and withdrawing them. */
@Path("/lines")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class AdjustmentPages {

  private static final int ROWS_A_PAGE = 15;
  private static final int SCENARIOS_OFFERED = 100;

  private final LineFrames frames;
  private final LineDates lineDates;
  private final LineAdjustments adjustments;
  private final RulePreviews previews;
  private final Scenarios scenarios;
  private final Jobs jobs;

  AdjustmentPages(
      LineFrames frames,
      LineDates lineDates,
      LineAdjustments adjustments,
      RulePreviews previews,
      Scenarios scenarios,
      Jobs jobs) {
    this.frames = frames;
    this.lineDates = lineDates;
    this.adjustments = adjustments;
    this.previews = previews;
    this.scenarios = scenarios;
    this.jobs = jobs;
  }

  @CheckedTemplate(basePath = "line")
  static class Templates {
    static native TemplateInstance adjustments(
        LineFrame frame,
        String shown,
        Slice<AdjustmentSummary> rows,
        AdjustmentForms forms,
        List<Fault> faults,
        List<String> warnings);

    static native TemplateInstance preview(
        LineFrame frame,
        JobSummary job,
        FareRule rule,
        boolean applied,
        @Nullable PreviewView view);
  }

  @GET
  @Path("{id:\\d+}/adjustments")
  public TemplateInstance list(long id, UriInfo address) {
    return page(id, new Query(address), new FormDocument(), List.of(), List.of());
  }

  /** A rule goes to its preview first. */
  @POST
  @Path("{id:\\d+}/adjustments")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response add(long id, UriInfo address, MultivaluedMap<String, String> typed) {
    var form = new FormDocument(typed);
    try {
      Node request = AdjustmentForms.request(form);
      return form.value("kind").equals(Adjustment.Kind.RULE.word())
          ? Pages.goTo(RulePreviews.KIND.pageOf(previews.submit(id, request)))
          : after(id, adjustments.add(id, request), address);
    } catch (InvalidInputException e) {
      return Pages.refuse(page(id, new Query(address), form, e.faults(), List.of()));
    }
  }

  @POST
  @Path("{id:\\d+}/adjustments/{adjustment:\\d+}/withdraw")
  @RolesAllowed(Roles.ANALYST)
  public Response withdraw(long id, long adjustment, UriInfo address) {
    return after(id, adjustments.withdraw(id, adjustment), address);
  }

  private Response after(long id, LineAdjustments.Made made, UriInfo address) {
    boolean isEvent = made.adjustment().kind() == Adjustment.Kind.EVENT;
    return made.warnings().isEmpty()
        ? Pages.goTo("/lines/" + id + "/adjustments" + (isEvent ? "?show=events" : ""))
        : Response.ok(page(id, new Query(address), new FormDocument(), List.of(), made.warnings()))
            .build();
  }

  private TemplateInstance page(
      long id, Query query, FormDocument refused, List<Fault> faults, List<String> warnings) {
    LineFrame frame = frames.of(id);
    String shown = query.text("show");
    PanacheQuery<Adjustment> rows =
        shown.equals("withdrawn")
            ? Adjustment.find(
                "lineId = ?1 and withdrawnAt is not null order by withdrawnAt desc, id desc", id)
            : Adjustment.find(
                "lineId = ?1 and withdrawnAt is null and kind "
                    + (shown.equals("events") ? "=" : "<>")
                    + " ?2 order by id desc",
                id,
                Adjustment.Kind.EVENT);
    var forms =
        new AdjustmentForms(
            lineDates.network(Adjustments.of(frame.line()).revisionOn(frame.today())),
            scenarios.byNetwork(false).page(0, SCENARIOS_OFFERED).list(),
            refused);
    return Templates.adjustments(
        frame,
        shown,
        Slice.of(rows, query.page("page"), ROWS_A_PAGE).map(AdjustmentSummary::of),
        forms,
        faults,
        warnings);
  }

  @GET
  @Path("previews/{preview:\\d+}")
  public TemplateInstance preview(long preview, UriInfo address) {
    Job job = jobs.find(RulePreviews.KIND, preview);
    RulePreviews.Order order = job.request(RulePreviews.Order.class);
    LineFrame frame = frames.of(order.line());
    RulePreview found = job.report(RulePreview.class);
    return Templates.preview(
        frame,
        JobSummary.brief(job),
        order.rule(),
        job.savedId() != null,
        found == null ? null : new PreviewView(frame, found, new Query(address).page("page")));
  }

  @POST
  @Path("previews/{preview:\\d+}/apply")
  @RolesAllowed(Roles.ANALYST)
  public Response apply(long preview) {
    return Pages.goTo("/lines/" + previews.apply(preview) + "/adjustments");
  }
}
