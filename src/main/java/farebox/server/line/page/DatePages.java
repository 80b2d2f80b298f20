package farebox.server.line.page;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.season.ServiceChanges;
import farebox.server.account.Roles;
import farebox.server.departure.override.Action;
import farebox.server.departure.override.Overrides;
import farebox.server.line.Adjustments;
import farebox.server.line.Line;
import farebox.server.line.adjustment.LineAdjustments;
import farebox.server.line.publication.LineForecast;
import farebox.server.scenario.Scenarios;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import farebox.server.web.HttpProblem;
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
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The page of one service on one date, and what an analyst changes there. */
@Path("/lines/{id:\\d+}/dates/{date:\\d{4}-\\d\\d-\\d\\d}")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class DatePages {

  private final LineFrames frames;
  private final DateViews views;
  private final Overrides overrides;
  private final LineAdjustments adjustments;
  private final Scenarios scenarios;

  DatePages(
      LineFrames frames,
      DateViews views,
      Overrides overrides,
      LineAdjustments adjustments,
      Scenarios scenarios) {
    this.frames = frames;
    this.views = views;
    this.overrides = overrides;
    this.adjustments = adjustments;
    this.scenarios = scenarios;
  }

  @CheckedTemplate(basePath = "line")
  static class Templates {
    static native TemplateInstance date(
        LineFrame frame, DateView view, FormDocument typed, List<Fault> faults);

    static native TemplateInstance noDate(LineFrame frame, LocalDate date);
  }

  @GET
  public TemplateInstance show(long id, String date, UriInfo address) {
    return page(
        frames.of(id), day(date), new FormDocument(address.getQueryParameters()), List.of());
  }

  /** Pins a fare, closes its product, or gives it back to the policy. */
  @POST
  @Path("fare")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response fare(long id, String date, MultivaluedMap<String, String> typed) {
    var form = new FormDocument(typed);
    String price = form.value("price").strip().toLowerCase(Locale.ROOT);
    Action action =
        price.isEmpty() ? Action.RELEASE : price.equals("closed") ? Action.CLOSE : Action.PIN;
    form.fill("action", action.word()).fill("reason", "Changed in its row");
    return change(
        id,
        date,
        form,
        line ->
            overrides.apply(
                DateViews.departure(line, day(date))
                    .orElseThrow(() -> HttpProblem.notFound("departure on " + date))
                    .id(),
                form.text("action", "Action")
                    .text("reason", "Reason")
                    .text("product", "Product")
                    .number("price", "Fare")
                    .only(action.fields())
                    .node()));
  }

  /** Marks an event, or changes the date's demand. */
  @POST
  @Path("event")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response event(long id, String date, MultivaluedMap<String, String> typed) {
    var form = new FormDocument(typed);

    var request =
        new FormDocument()
            .fill("kind", "event")
            .fill("firstDate", date)
            .fill(
                "name",
                form.value("name").isBlank() && !form.value("factor").isBlank()
                    ? "Demand adjusted"
                    : form.value("name"))
            .fill("factor", form.value("factor"))
            .fill("service", form.value("only"));
    return change(id, date, form, line -> adjustments.add(id, AdjustmentForms.request(request)));
  }

  /** Saves the date's demand as a scenario, to run or sweep. */
  @POST
  @Path("scenario")
  @RolesAllowed(Roles.ANALYST)
  public Response scenario(long id, String date) {
    LocalDate day = day(date);
    Line line = frames.of(id).line();
    Scenario scenario =
        LineForecast.of(id).stream()
            .filter(forecast -> forecast.covers(day))
            .findFirst()
            .orElseThrow(
                () ->
                    HttpProblem.of(
                            409,
                            "no-forecast",
                            "The line has no forecast of its own for this date. It needs sales to learn from.")
                        .exception())
            .archive()
            .scenario(line.name(), day);
    Scenario withItsSeats =
        scenario.withNetwork(
            ServiceChanges.networkOn(scenario.network(), Adjustments.of(line).changes(), day));
    return Pages.goTo(
        "/scenarios/" + scenarios.create(Scenarios.checked(withItsSeats)).scenario().id());
  }

  private Response change(long id, String date, FormDocument form, Consumer<Line> change) {
    LineFrame frame = frames.of(id);
    try {
      change.accept(frame.line());
      return Pages.goTo(frame.pageOf(day(date), form.value("service")));
    } catch (InvalidInputException e) {
      return Pages.refuse(page(frame, day(date), form, e.faults()));
    }
  }

  private TemplateInstance page(
      LineFrame frame, LocalDate date, FormDocument typed, List<Fault> faults) {
    return DateViews.departure(frame.line(), date)
        .map(
            departure ->
                Templates.date(
                    frame, views.of(frame, departure, typed.value("service")), typed, faults))
        .orElseGet(() -> Templates.noDate(frame, date));
  }

  private static LocalDate day(String text) {
    return FormDocument.readOne("Date", text, FormField::date);
  }
}
