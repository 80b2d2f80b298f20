package farebox.server.line.upload;

import farebox.format.file.InputFile;
import farebox.format.sales.ExportKind;
import farebox.format.table.NamedColumns;
import farebox.server.account.Roles;
import farebox.server.line.Lines;
import farebox.server.web.Cursor;
import farebox.server.web.Listing;
import farebox.server.web.UploadForm;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The REST routes by which a line takes in its sales, offers and events. */
@Path("/api/v1/lines/{id}")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Lines")
public class UploadResource {

  private static final String KIND = "{kind:sales|offers|events|rivals}";
  private static final String SUMMARY =
      "Upload a file of sales, offers, events or rivals' fares, to be recorded or previewed";

  private final Lines lines;
  private final Uploads uploads;

  UploadResource(Lines lines, Uploads uploads) {
    this.lines = lines;
    this.uploads = uploads;
  }

  @POST
  @Path(KIND)
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = SUMMARY)
  @RequestBody(ref = "Export")
  @APIResponseSchema(
      responseCode = "202",
      value = UploadSummary.class,
      responseDescription = "Checked, and queued")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<UploadSummary> send(
      long id,
      String kind,
      @RestQuery boolean preview,
      @RestQuery List<String> column,
      byte[] file) {
    return submit(id, kind, InputFile.of(kind + ".csv", file), column, preview);
  }

  @POST
  @Path(KIND)
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(hidden = true)
  public RestResponse<UploadSummary> sendAsPart(
      long id,
      String kind,
      @RestQuery boolean preview,
      @RestQuery List<String> column,
      MultipartFormDataInput parts) {
    var form = new UploadForm(parts);
    form.allowOnly(List.of("file", "column"));
    Map.Entry<String, byte[]> file = form.mainFiles(1).get(0);
    List<String> columns =
        Stream.concat(column.stream(), form.text("column").stream().flatMap(String::lines))
            .toList();
    return submit(id, kind, InputFile.of(file.getKey(), file.getValue()), columns, preview);
  }

  private RestResponse<UploadSummary> submit(
      long id, String kind, InputFile file, List<String> columns, boolean preview) {
    Upload upload =
        uploads.submit(
            id,
            ExportKind.valueOf(kind.toUpperCase(Locale.ROOT)),
            file,
            NamedColumns.parse(columns),
            preview);
    return RestResponse.ResponseBuilder.accepted(UploadSummary.of(upload))
        .location(URI.create("/api/v1/lines/" + id + "/uploads/" + upload.id()))
        .build();
  }

  @GET
  @Path("uploads")
  @Operation(summary = "List a line's uploads, newest first")
  public Listing<UploadSummary> list(long id, @BeanParam Cursor cursor) {
    return cursor.page(
        uploads.before(lines.find(id).id(), cursor.before()), Upload::id, UploadSummary::of);
  }

  @GET
  @Path("uploads/{upload}")
  @Operation(summary = "Get what is new, changed, cancelled and unmatched in an upload")
  @APIResponse(responseCode = "200", description = "The upload")
  @APIResponse(responseCode = "404", ref = "Problem")
  public UploadSummary read(long id, long upload) {
    return UploadSummary.of(uploads.find(id, upload));
  }

  @POST
  @Path("uploads/{upload}/confirm")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Have a previewed upload recorded")
  @APIResponseSchema(
      responseCode = "202",
      value = UploadSummary.class,
      responseDescription = "Queued")
  @APIResponse(responseCode = "409", ref = "Problem")
  public RestResponse<UploadSummary> confirm(long id, long upload) {
    return RestResponse.accepted(UploadSummary.of(uploads.confirm(id, upload)));
  }

  @DELETE
  @Path("uploads/{upload}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Undo the last upload of its kind, or discard one that is not recorded yet")
  @APIResponseSchema(
      responseCode = "202",
      value = UploadSummary.class,
      responseDescription = "The upload as it now stands")
  @APIResponse(responseCode = "409", ref = "Problem")
  public RestResponse<UploadSummary> undo(long id, long upload) {
    return RestResponse.accepted(UploadSummary.of(uploads.undo(id, upload)));
  }
}
