package farebox.server.timetable;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.timetable.ImportField;
import farebox.format.timetable.ImportRequest;
import farebox.format.timetable.TimetableFile;
import farebox.format.timetable.TimetableImport;
import farebox.server.account.Roles;
import farebox.server.intake.Intake;
import farebox.server.intake.Intakes;
import farebox.server.intake.UploadForm;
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
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Uploads a timetable, previews it under some settings, and imports it. */
@Path("/timetables")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class TimetablePages {
  private final Intakes intakes;
  private final Timetables timetables;

  TimetablePages(Intakes intakes, Timetables timetables) {
    this.intakes = intakes;
    this.timetables = timetables;
  }

  @CheckedTemplate(basePath = "timetable")
  static class Templates {
    static native TemplateInstance upload(List<Intake> recent, List<Fault> faults);

    static native TemplateInstance timetable(
        Intake intake, @Nullable ImportPreview preview, ImportForm form, List<Fault> faults);
  }

  @GET
  public TemplateInstance start() {
    return Templates.upload(intakes.recent(Intake.Kind.TIMETABLE, null), List.of());
  }

  /** A file that is no timetable is refused. If only the settings do not fit, it is kept. */
  @POST
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response upload(MultipartFormDataInput parts) {
    try {
      var form = new UploadForm(parts);
      List<Map.Entry<String, byte[]>> files = form.mainFiles(1);
      ImportRequest typed = Timetables.withTexts(timetables.carriedOver(), form);
      String name = files.get(0).getKey();
      TimetableFile file = TimetableFile.read(name, files.get(0).getValue(), typed.date());
      ImportRequest request = typed.with(ImportField.DATE, Objects.toString(file.date(), ""));
      Intake intake = intakes.create(Intake.Kind.TIMETABLE, files, null, request);
      return preview(
          intake,
          request,
          () -> TimetableImport.of(name, file, request, Workers.SERIAL, Progress.NONE));
    } catch (InvalidInputException e) {
      return Pages.refuse(
          Templates.upload(intakes.recent(Intake.Kind.TIMETABLE, null), e.faults()));
    }
  }

  @GET
  @Path("{id:\\d+}")
  public TemplateInstance show(long id) {
    Intake intake = intakes.find(Intake.Kind.TIMETABLE, id);
    return Templates.timetable(
        intake,
        intakes.report(id, ImportPreview.class).orElse(null),
        new ImportForm(timetables.request(id)),
        List.of());
  }

  @POST
  @Path("{id:\\d+}")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response press(long id, MultipartFormDataInput parts) {
    Intake intake = intakes.find(Intake.Kind.TIMETABLE, id);
    var form = new UploadForm(parts);
    ImportRequest typed = Timetables.withTexts(timetables.request(id), form);
    try {
      ImportRequest request = Timetables.withFiles(typed, form);
      if (form.text("import").isEmpty()) {
        return preview(intake, request, () -> Timetables.read(intakes.files(id).get(0), request));
      }
      intakes.startWith(id, request);
      return Pages.goTo(intake.path());
    } catch (InvalidInputException e) {
      return refuse(intake, typed, e);
    }
  }

  private Response preview(
      Intake intake, ImportRequest request, Supplier<TimetableImport> reading) {
    try {
      return Pages.goTo(
          intakes.revise(intake.id(), request, ImportPreview.of(reading.get())).path());
    } catch (InvalidInputException e) {
      return refuse(intake, request, e);
    }
  }

  private Response refuse(Intake intake, ImportRequest request, InvalidInputException invalid) {
    return Pages.refuse(
        Templates.timetable(
            intakes.revise(intake.id(), request, null),
            null,
            new ImportForm(request),
            invalid.faults()));
  }
}
