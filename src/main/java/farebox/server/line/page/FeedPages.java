package farebox.server.line.page;

import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.server.account.Roles;
import farebox.server.estimate.upload.ColumnsView;
import farebox.server.estimate.upload.ExportForm;
import farebox.server.line.Adjustments;
import farebox.server.line.LineDates;
import farebox.server.line.Lines;
import farebox.server.line.publication.PricedDate;
import farebox.server.line.publication.PricedDates;
import farebox.server.line.publication.Publication;
import farebox.server.line.publication.PublicationSummary;
import farebox.server.line.publication.Publishing;
import farebox.server.line.upload.UploadSummary;
import farebox.server.line.upload.Uploads;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import farebox.server.web.UploadForm;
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
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** What goes into a line, and what comes out: its uploads and its publications. */
@Path("/lines/{id:\\d+}")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class FeedPages {

  private static final int ROWS_A_PAGE = 10;

  private final Lines lines;
  private final LineFrames frames;
  private final LineDates lineDates;
  private final Uploads uploads;
  private final Publishing publishing;

  FeedPages(
      Lines lines, LineFrames frames, LineDates lineDates, Uploads uploads, Publishing publishing) {
    this.lines = lines;
    this.frames = frames;
    this.lineDates = lineDates;
    this.uploads = uploads;
    this.publishing = publishing;
  }

  /** An upload, and whether it can be undone. */
  public record UploadRow(UploadSummary upload, boolean isLast) {}

  @CheckedTemplate(basePath = "line")
  static class Templates {
    static native TemplateInstance uploads(
        LineFrame frame, ColumnsView columns, Slice<UploadRow> rows);

    static native TemplateInstance publications(
        LineFrame frame, List<PricedDate> held, Slice<PublicationSummary> rows);
  }

  @GET
  @Path("uploads")
  public TemplateInstance uploads(long id, UriInfo address) {
    return uploads(frames.of(id), ColumnsView.NONE, new Query(address).page("page"));
  }

  private TemplateInstance uploads(LineFrame frame, ColumnsView columns, int page) {
    return Templates.uploads(
        frame,
        columns,
        Slice.of(uploads.before(frame.line().id(), Long.MAX_VALUE), page, ROWS_A_PAGE)
            .map(upload -> new UploadRow(UploadSummary.of(upload), uploads.isLast(upload))));
  }

  /** The form with the columns of its files, which stay in the browser until it is sent. */
  @POST
  @Path("columns")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public TemplateInstance columns(long id, MultipartFormDataInput parts) {
    LineFrame frame = frames.of(id);
    Network network = lineDates.network(Adjustments.of(frame.line()).revisionOn(frame.today()));
    return uploads(frame, ColumnsView.checked(form(frame, parts), network), 1);
  }

  @POST
  @Path("uploads")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response upload(
      long id,
      @RestHeader("HX-Request") @Nullable String sentByHtmx,
      MultipartFormDataInput parts) {
    LineFrame frame = frames.of(id);
    ExportForm form = form(frame, parts);
    try {
      uploads.submit(id, form.confirmed(), !form.typed().value("preview").isEmpty());
      String page = frame.path() + "/uploads";
      return sentByHtmx == null
          ? Pages.goTo(page)
          : Response.noContent().header("HX-Redirect", page).build();
    } catch (InvalidInputException e) {
      return Pages.refuse(uploads(frame, ColumnsView.refused(form, e.faults()), 1));
    }
  }

  private static ExportForm form(LineFrame frame, MultipartFormDataInput parts) {
    return new ExportForm(new UploadForm(parts), frame.line().columns()::of);
  }

  @POST
  @Path("uploads/{upload:\\d+}/{step:confirm|undo}")
  @RolesAllowed(Roles.ANALYST)
  public Response step(long id, long upload, String step) {
    if (step.equals("confirm")) {
      uploads.confirm(id, upload);
    } else {
      uploads.undo(id, upload);
    }
    return Pages.goTo("/lines/" + id + "/uploads");
  }

  @GET
  @Path("publications")
  public TemplateInstance publications(long id, UriInfo address) {
    LineFrame frame = frames.of(id);
    return Templates.publications(
        frame,
        List.copyOf(PricedDates.held(frame.line(), frame.today()).values()),
        Slice.of(
                Publication.before(id, Long.MAX_VALUE),
                new Query(address).page("page"),
                ROWS_A_PAGE)
            .map(PublicationSummary::of));
  }

  @POST
  @Path("publications")
  @RolesAllowed(Roles.ANALYST)
  public Response price(long id) {
    lines.requestPricing(id);
    return Pages.goTo("/lines/" + id + "/publications");
  }

  /** Each ticked box names a publication and a date, so that only what was seen can be approved. */
  @POST
  @Path("approvals")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response decide(long id, MultivaluedMap<String, String> typed) {
    var form = new FormDocument(typed);
    form.values("held").stream()
        .collect(
            Collectors.groupingBy(
                box ->
                    FormDocument.readOne(
                        "Publication",
                        box.replaceFirst("/.*", ""),
                        field -> field.whole(0, Long.MAX_VALUE)),
                Collectors.mapping(
                    box ->
                        FormDocument.readOne("Date", box.replaceFirst(".*/", ""), FormField::date),
                    Collectors.toSet())))
        .forEach(
            (publication, dates) ->
                publishing.decide(id, publication, dates, form.value("do").equals("approve")));
    return Pages.goTo("/lines/" + id + "/publications");
  }
}
