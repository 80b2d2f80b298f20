package farebox.server.line.page;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.run.PolicyChoice;
import farebox.server.account.Roles;
import farebox.server.line.Line;
import farebox.server.line.LineSettings;
import farebox.server.line.Lines;
import farebox.server.line.example.ExampleLine;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.FormDocument;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import farebox.server.web.Slice;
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

/** The list of lines, the form for a new one, and a line's settings. */
@Path("/lines")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class LinePages {

  private static final int ROWS_A_PAGE = 20;
  private static final int SCENARIOS_OFFERED = 100;

  private final Lines lines;
  private final LineFrames frames;
  private final ExampleLine example;
  private final Scenarios scenarios;

  LinePages(Lines lines, LineFrames frames, ExampleLine example, Scenarios scenarios) {
    this.lines = lines;
    this.frames = frames;
    this.example = example;
    this.scenarios = scenarios;
  }

  @CheckedTemplate(basePath = "line")
  static class Templates {
    static native TemplateInstance list(Slice<LineFrame> frames);

    static native TemplateInstance create(
        List<Revision> scenarios, SettingsForm settings, List<Fault> faults);

    static native TemplateInstance settings(
        LineFrame frame, SettingsForm settings, List<Fault> faults);

    static native TemplateInstance activity(LineFrame frame);
  }

  @GET
  public TemplateInstance list(UriInfo address) {
    return Templates.list(
        Slice.of(lines.before(Long.MAX_VALUE), new Query(address).page("page"), ROWS_A_PAGE)
            .map(line -> frames.of(line.id())));
  }

  @POST
  @Path("example")
  @RolesAllowed(Roles.ANALYST)
  public Response example() {
    return Pages.goTo("/lines/" + example.create().id());
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  public TemplateInstance form(UriInfo address) {
    SettingsForm form = SettingsForm.of(LineSettings.named(""), PolicyChoice.of(Catalogue.AUTO));
    form.typed().fill("scenario", new Query(address).text("scenario")).fill("timeZone", "UTC");
    return Templates.create(offered(), form, List.of());
  }

  @POST
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response create(MultivaluedMap<String, String> typed) {
    var form = new SettingsForm(new FormDocument(typed));
    try {
      Line line =
          lines.create(
              form.declared()
                  .number("scenario", "Network")
                  .text("timeZone", "Time zone")
                  .text("policy", "Policy")
                  .node());
      return Pages.goTo("/lines/" + line.id() + "/uploads");
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.create(offered(), form, e.faults()));
    }
  }

  private List<Revision> offered() {
    return scenarios.byNetwork(false).page(0, SCENARIOS_OFFERED).list();
  }

  @GET
  @Path("{id:\\d+}/settings")
  @RolesAllowed(Roles.ANALYST)
  public TemplateInstance settings(long id) {
    LineFrame frame = frames.of(id);
    return Templates.settings(
        frame, SettingsForm.of(frame.settings(), frame.line().policy()), List.of());
  }

  @POST
  @Path("{id:\\d+}/settings")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response change(long id, MultivaluedMap<String, String> typed) {
    var form = new SettingsForm(new FormDocument(typed));
    try {
      FormDocument request = form.declared();
      // The form has no place for a policy's own settings, so an unchanged policy keeps them.
      boolean samePolicy = request.value("policy").equals(lines.find(id).policy().id());
      lines.change(id, (samePolicy ? request : request.text("policy", "Policy")).node());
      return Pages.goTo("/lines/" + id);
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.settings(frames.of(id), form, e.faults()));
    }
  }

  @POST
  @Path("{id:\\d+}/delete")
  @RolesAllowed(Roles.ANALYST)
  public Response delete(long id) {
    lines.delete(id);
    return Pages.goTo("/lines");
  }

  /** What a page polls while its line is working. */
  @GET
  @Path("{id:\\d+}/activity")
  public Response activity(long id) {
    LineFrame frame = frames.of(id);
    return frame.activity() == null
        ? Pages.reload()
        : Response.ok(Templates.activity(frame)).build();
  }
}
