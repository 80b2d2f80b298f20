package farebox.server.line.page;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.server.account.Roles;
import farebox.server.line.Line;
import farebox.server.line.season.PriceTests;
import farebox.server.line.season.Reports;
import farebox.server.line.season.Season;
import farebox.server.web.FormDocument;
import farebox.server.web.Pages;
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
import java.util.Objects;

/** A line's report and its price tests. */
@Path("/lines/{id:\\d+}")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class ReportPages {

  private static final String USUAL_WEEKS = "8";

  private final LineFrames frames;
  private final Season season;
  private final Reports reports;
  private final PriceTests tests;

  ReportPages(LineFrames frames, Season season, Reports reports, PriceTests tests) {
    this.frames = frames;
    this.season = season;
    this.reports = reports;
    this.tests = tests;
  }

  @CheckedTemplate(basePath = "line")
  static class Templates {
    static native TemplateInstance report(
        LineFrame frame, ReportView view, FormDocument budget, List<Fault> faults);

    static native TemplateInstance tests(
        LineFrame frame,
        List<TestView> tests,
        boolean running,
        List<PriceTests.Need> needs,
        FormDocument typed,
        List<Fault> faults);
  }

  @GET
  @Path("report")
  public Response report(long id, UriInfo address) {
    try {
      return Response.ok(
              report(
                  id,
                  new FormDocument(address.getQueryParameters()),
                  new FormDocument(),
                  List.of()))
          .build();
    } catch (InvalidInputException e) {
      return Pages.refuse(report(id, new FormDocument(), new FormDocument(), e.faults()));
    }
  }

  private TemplateInstance report(
      long id, FormDocument query, FormDocument budget, List<Fault> faults) {
    LineFrame frame = frames.of(id);
    Line line = frame.line();
    var view =
        new ReportView(
            frame,
            reports.of(line, reports.request(line, query)),
            season.tally(line.revisionId()).hasDistances(),
            reports.budget(line));
    return Templates.report(frame, view, budget, faults);
  }

  @POST
  @Path("budget")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response budget(long id, UriInfo address, MultivaluedMap<String, String> typed) {
    var form = new FormDocument(typed);
    form.names().forEach(month -> form.number(month, month));
    try {
      reports.setBudget(id, form.node());
      return Pages.goTo(
          "/lines/"
              + id
              + "/report?"
              + Objects.requireNonNullElse(address.getRequestUri().getRawQuery(), ""));
    } catch (InvalidInputException e) {
      return Pages.refuse(
          report(id, new FormDocument(address.getQueryParameters()), form, e.faults()));
    }
  }

  @GET
  @Path("tests")
  public TemplateInstance tests(long id) {
    LineFrame frame = frames.of(id);
    return tests(
        frame,
        new FormDocument()
            .fill("weeks", USUAL_WEEKS)
            .fill("firstDate", tests.firstFreshDate(frame.line()).toString()),
        List.of());
  }

  private TemplateInstance tests(LineFrame frame, FormDocument typed, List<Fault> faults) {
    List<PriceTests.Summary> all = tests.of(frame.line());
    return Templates.tests(
        frame,
        all.stream().map(test -> new TestView(frame, test)).toList(),
        all.stream().anyMatch(PriceTests.Summary::running),
        tests.needs(frame.line()),
        typed,
        faults);
  }

  @POST
  @Path("tests")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response start(long id, MultivaluedMap<String, String> typed) {
    var form = new FormDocument(typed);
    try {
      tests.start(
          id,
          form.number("weeks", "Weeks")
              .text("firstDate", "First travel date")
              .text("baseline", "Baseline")
              .node());
      return Pages.goTo("/lines/" + id + "/tests");
    } catch (InvalidInputException e) {
      return Pages.refuse(tests(frames.of(id), form, e.faults()));
    }
  }

  @POST
  @Path("tests/{test:\\d+}/stop")
  @RolesAllowed(Roles.ANALYST)
  public Response stop(long id, long test) {
    tests.stop(id, test);
    return Pages.goTo("/lines/" + id + "/tests");
  }
}
