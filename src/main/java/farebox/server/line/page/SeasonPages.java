package farebox.server.line.page;

import farebox.engine.season.Alert;
import farebox.server.account.Roles;
import farebox.server.estimate.view.LearntView;
import farebox.server.line.Adjustments;
import farebox.server.line.Line;
import farebox.server.line.Lines;
import farebox.server.line.publication.LineForecast;
import farebox.server.line.season.LineAlerts;
import farebox.server.line.season.Season;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import farebox.server.web.HttpProblem;
import farebox.server.web.Pages;
import farebox.server.web.Query;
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
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages that are opened daily: a line's calendar, and what needs action. */
@Path("/lines/{id:\\d+}")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class SeasonPages {

  private final Lines lines;
  private final LineFrames frames;
  private final Season season;
  private final LineAlerts alerts;

  SeasonPages(Lines lines, LineFrames frames, Season season, LineAlerts alerts) {
    this.lines = lines;
    this.frames = frames;
    this.season = season;
    this.alerts = alerts;
  }

  @CheckedTemplate(basePath = "line")
  static class Templates {
    static native TemplateInstance calendar(LineFrame frame, CalendarView view);

    static native TemplateInstance alerts(LineFrame frame, AlertsView view);

    static native TemplateInstance demand(LineFrame frame, @Nullable LearntView view);
  }

  @GET
  public TemplateInstance calendar(long id, UriInfo address) {
    LineFrame frame = frames.of(id);
    Line line = frame.line();
    var query = new Query(address);
    LocalDate asked = query.form().field("from", "From", frame.today().toString()).date();
    LocalDate first =
        (query.form().faults().isEmpty() ? asked : frame.today()).with(DayOfWeek.MONDAY);
    Adjustments adjustments = Adjustments.of(line);
    return Templates.calendar(
        frame,
        new CalendarView(
            frame,
            query,
            first,
            season.sales(line, first, first.plusDays(CalendarView.DAYS - 1)),
            season.outlooks(line, frame.today()),
            alerts.of(line).open(),
            adjustments.events(),
            season.network(adjustments.revisionOn(first))));
  }

  @GET
  @Path("alerts")
  public TemplateInstance alerts(long id, UriInfo address) {
    LineFrame frame = frames.of(id);
    return Templates.alerts(
        frame, new AlertsView(frame, new Query(address), alerts.of(frame.line())));
  }

  /**
   * Follows, dismisses or restores an alert, and goes back to the list as it was, or to its date.
   */
  @POST
  @Path("alerts")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response act(long id, UriInfo address, MultivaluedMap<String, String> typed) {
    var form = new FormDocument(typed);
    LocalDate date = FormDocument.readOne("Date", form.value("date"), FormField::date);
    String service = form.value("service");
    Alert.Kind kind =
        Stream.of(Alert.Kind.values())
            .filter(each -> each.name().equals(form.value("kind")))
            .findFirst()
            .orElseThrow(() -> HttpProblem.notFound("such alert"));
    Line line = lines.find(id);
    switch (form.value("do")) {
      case "follow" -> alerts.follow(line, date, service, kind);
      case "restore" -> alerts.restore(line, date, service, kind);
      default -> alerts.dismiss(line, date, service, kind);
    }
    String filter = address.getRequestUri().getRawQuery();
    return Pages.goTo(
        filter == null
            ? frames.of(id).pageOf(date, service)
            : "/lines/" + id + "/alerts?" + filter);
  }

  @GET
  @Path("demand")
  public TemplateInstance demand(long id, UriInfo address) {
    return Templates.demand(
        frames.of(id),
        LineForecast.of(id).stream()
            .findFirst()
            .map(found -> new LearntView(found.report(), new Query(address)))
            .orElse(null));
  }
}
