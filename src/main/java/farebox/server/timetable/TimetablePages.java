package farebox.server.timetable;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.timetable.ImportField;
import farebox.format.timetable.ImportRequest;
import farebox.format.timetable.SuggestedSettings;
import farebox.format.timetable.TimetableFile;
import farebox.format.timetable.TimetableImport;
import farebox.server.account.Roles;
import farebox.server.job.Job;
import farebox.server.job.JobSummary;
import farebox.server.job.Jobs;
import farebox.server.web.Pages;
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
  private final Jobs jobs;
  private final Timetables timetables;

  TimetablePages(Jobs jobs, Timetables timetables) {
    this.jobs = jobs;
    this.timetables = timetables;
  }

  @CheckedTemplate(basePath = "timetable")
  static class Templates {
    static native TemplateInstance upload(List<JobSummary> recent, List<Fault> faults);

    static native TemplateInstance timetable(
        JobSummary job, @Nullable ImportPreview preview, ImportForm form, List<Fault> faults);
  }

  @GET
  public TemplateInstance start() {
    return Templates.upload(jobs.recent(Timetables.KIND, null), List.of());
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
      ImportRequest request =
          SuggestedSettings.of(typed, file.timetable())
              .with(ImportField.DATE, Objects.toString(file.date(), ""));
      Job job = jobs.draft(Timetables.KIND, files, null, request);
      return preview(
          job,
          request,
          () -> TimetableImport.of(name, file, request, Workers.SERIAL, Progress.NONE));
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.upload(jobs.recent(Timetables.KIND, null), e.faults()));
    }
  }

  @GET
  @Path("{id:\\d+}")
  public TemplateInstance show(long id) {
    Job job = jobs.find(Timetables.KIND, id);
    return Templates.timetable(
        JobSummary.brief(job),
        job.report(ImportPreview.class),
        new ImportForm(job.request(ImportRequest.class)),
        List.of());
  }

  @POST
  @Path("{id:\\d+}")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response press(long id, MultipartFormDataInput parts) {
    Job job = jobs.find(Timetables.KIND, id);
    var form = new UploadForm(parts);
    ImportRequest typed = Timetables.withTexts(timetables.request(id), form);
    try {
      ImportRequest request = Timetables.withFiles(typed, form);
      if (form.text("import").isEmpty()) {
        return preview(job, request, () -> Timetables.read(jobs.files(id).get(0), request));
      }
      return Pages.goTo(Timetables.KIND.pageOf(jobs.startWith(id, request)));
    } catch (InvalidInputException e) {
      return refuse(job, typed, e);
    }
  }

  private Response preview(Job job, ImportRequest request, Supplier<TimetableImport> reading) {
    try {
      jobs.revise(job.id(), request, ImportPreview.of(reading.get()));
      return Pages.goTo(Timetables.KIND.pageOf(job));
    } catch (InvalidInputException e) {
      return refuse(job, request, e);
    }
  }

  private Response refuse(Job job, ImportRequest request, InvalidInputException invalid) {
    return Pages.refuse(
        Templates.timetable(
            JobSummary.brief(jobs.revise(job.id(), request, null)),
            null,
            new ImportForm(request),
            invalid.faults()));
  }
}
