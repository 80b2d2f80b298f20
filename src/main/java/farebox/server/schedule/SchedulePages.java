package farebox.server.schedule;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.server.account.Roles;
import farebox.server.clock.Cron;
import farebox.server.clock.CronWords;
import farebox.server.run.Run;
import farebox.server.run.Runs;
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
import org.jboss.resteasy.reactive.RestQuery;

/** The list of scheduled comparisons, and the form that adds one. */
@Path("/schedules")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class SchedulePages {
  private static final int ROWS = 25;

  private final Schedules schedules;
  private final Runs runs;

  SchedulePages(Schedules schedules, Runs runs) {
    this.schedules = schedules;
    this.runs = runs;
  }

  @CheckedTemplate(basePath = "schedule")
  static class Templates {
    static native TemplateInstance list(Slice<ScheduleSummary> rows);

    static native TemplateInstance form(Run run, FormDocument form, List<Fault> faults);
  }

  @GET
  public TemplateInstance list(UriInfo address) {
    return Templates.list(
        Slice.of(schedules.before(Long.MAX_VALUE), new Query(address).page("page"), ROWS)
            .map(ScheduleSummary::of));
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  public TemplateInstance form(@RestQuery long run) {
    var form =
        new FormDocument()
            .fill("at", "03:00")
            .fill("cron", "0 3 * * *")
            .fill("timeZone", Cron.UTC.getId());
    return Templates.form(runs.find(run), form, List.of());
  }

  @POST
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response create(@RestQuery long run, MultivaluedMap<String, String> typed) {
    var form = new FormDocument(typed);
    try {
      CronWords.fillIn(form);
      form.number("run", "Run").text("cron", "Cron expression").text("timeZone", "Time zone");
      schedules.create(form.read(Schedules.Request::read));
      return Pages.goTo("/schedules");
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.form(runs.find(run), form, e.faults()));
    }
  }

  @POST
  @Path("{id}/delete")
  @RolesAllowed(Roles.ANALYST)
  public Response delete(long id) {
    schedules.delete(id);
    return Pages.goTo("/schedules");
  }
}
