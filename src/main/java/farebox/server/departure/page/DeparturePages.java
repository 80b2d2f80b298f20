package farebox.server.departure.page;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.text.Money;
import farebox.format.file.FileBytes;
import farebox.server.account.Roles;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.Removals;
import farebox.server.departure.booking.BookingUpload;
import farebox.server.departure.booking.Bookings;
import farebox.server.departure.override.Overrides;
import farebox.server.departure.solve.SolveDetail;
import farebox.server.departure.solve.SolveSummary;
import farebox.server.web.FormDocument;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A departure's page, and the forms on it. */
@Path("/departures/{id:\\d+}")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class DeparturePages {
  private final DepartureView.Source views;
  private final Departures departures;
  private final Bookings bookings;
  private final Overrides overrides;
  private final Removals removals;

  DeparturePages(
      DepartureView.Source views,
      Departures departures,
      Bookings bookings,
      Overrides overrides,
      Removals removals) {
    this.removals = removals;
    this.views = views;
    this.departures = departures;
    this.bookings = bookings;
    this.overrides = overrides;
  }

  @CheckedTemplate(basePath = "departure")
  static class Templates {
    static native TemplateInstance departure(
        DepartureView view, List<Fault> faults, BookingUpload.@Nullable Outcome upload);

    static native TemplateInstance solve(Departure departure, SolveSummary solve, ChangesView view);
  }

  /** A line shows its own departures. */
  @GET
  public Response show(long id, UriInfo address) {
    Departure departure = departures.find(id);
    if (departure.lineId() != null) {
      return Pages.goTo("/lines/" + departure.lineId() + "/dates/" + departure.travelDate());
    }
    DepartureView view = views.view(id, new Query(address), new FormDocument());
    return Response.ok(Templates.departure(view, List.of(), null)).build();
  }

  @GET
  @Path("solves/{solve}")
  public TemplateInstance solve(long id, long solve, UriInfo address) {
    Departure departure = departures.find(id);
    SolveDetail found = SolveDetail.find(id, solve);
    Money money = Money.in(departure.revision().currency());
    return Templates.solve(
        departure, found.solve(), new ChangesView(found.changes(), money, new Query(address)));
  }

  @POST
  @Path("solves")
  @RolesAllowed(Roles.ANALYST)
  public Response requestSolve(long id) {
    departures.requestSolve(id);
    return back(id);
  }

  @POST
  @Path("overrides")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response override(long id, MultivaluedMap<String, String> typed, UriInfo address) {
    var form = new FormDocument(typed);
    try {
      overrides.apply(id, OverrideForms.request(form));
      return back(id);
    } catch (InvalidInputException e) {
      return refuse(id, address, form, e);
    }
  }

  @POST
  @Path("uploads")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response upload(
      long id, @RestForm @Nullable FileUpload file, @RestForm boolean earlier, UriInfo address) {
    try {
      if (file == null || file.fileName() == null || file.fileName().isEmpty()) {
        throw FileBytes.fault("No file was chosen.", "Choose a CSV file or a workbook.");
      }
      byte[] bytes = FileBytes.read(file.uploadedFile());
      BookingUpload.Outcome done = bookings.upload(id, file.fileName(), bytes, earlier);
      // No redirect, which would lose the warnings. Sending the file again does no harm.
      DepartureView view = views.view(id, new Query(address), new FormDocument());
      return Response.ok(Templates.departure(view, List.of(), done)).build();
    } catch (InvalidInputException e) {
      return refuse(id, address, new FormDocument(), e);
    }
  }

  @POST
  @Path("delete")
  @RolesAllowed(Roles.ANALYST)
  public Response delete(long id) {
    removals.remove(id);
    return Pages.goTo("/departures");
  }

  @POST
  @Path("series/delete")
  @RolesAllowed(Roles.ANALYST)
  public Response deleteSeries(long id) {
    removals.removeSeries(id);
    return Pages.goTo("/departures");
  }

  private static Response back(long id) {
    return Pages.goTo("/departures/" + id);
  }

  private Response refuse(long id, UriInfo address, FormDocument form, InvalidInputException e) {
    return Pages.refuse(
        Templates.departure(views.view(id, new Query(address), form), e.faults(), null));
  }
}
