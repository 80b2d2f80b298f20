package farebox.server.estimate;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.forecast.EstimateRequest;
import farebox.format.forecast.SeasonRequest;
import farebox.format.sales.AsOf;
import farebox.format.sales.ExportKind;
import farebox.server.estimate.upload.ExportForm;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import farebox.server.web.UploadForm;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The files and settings of an estimate, as a page or a script sends them. Each method throws
 * {@link InvalidInputException} with the faults in what it reads.
 */
final class EstimateForm {
  private static final String HISTORY = "file";
  private static final List<String> HISTORY_PARTS =
      List.of(HISTORY, "name", "marketShare", "elasticity", "periods");
  private static final List<String> EXPORT_PARTS =
      Stream.concat(
              ExportForm.PARTS.stream(),
              Stream.of(
                  "timeZone", "asOf", "days", "holidays", "name", "marketShare", "elasticity"))
          .toList();
  private static final int MAX_HISTORY_FILES = 2;
  private static final int USUAL_DAYS = 28;
  private static final int MAX_DAYS = 366;

  /** On whose clock the export is read, up to when, and how many dates are forecast. */
  record Dates(ZoneId zone, AsOf asOf, int days) {}

  private final UploadForm upload;
  private final ExportForm exports;
  private final FormDocument typed;

  EstimateForm(UploadForm upload) {
    this.upload = upload;
    exports = new ExportForm(upload);
    typed = exports.typed();
  }

  ExportForm exports() {
    return exports;
  }

  FormDocument typed() {
    return typed;
  }

  void refuseUnknownParts() {
    upload.allowOnly(upload.names().contains(HISTORY) ? HISTORY_PARTS : EXPORT_PARTS);
  }

  /** A booking history comes under its own name, or is known among the sales by its headings. */
  boolean isHistory() {
    return upload.names().contains(HISTORY) || exports.holdsBookingHistory();
  }

  /** The same for a page, which must be shown even if the files cannot be opened. */
  boolean seemsHistory() {
    try {
      return isHistory();
    } catch (InvalidInputException unreadable) {
      return false;
    }
  }

  List<Map.Entry<String, byte[]>> historyFiles() {
    return upload.names().contains(HISTORY)
        ? upload.mainFiles(MAX_HISTORY_FILES)
        : Stream.of(ExportKind.SALES, ExportKind.OFFERS)
            .flatMap(kind -> exports.files(kind).stream())
            .toList();
  }

  EstimateRequest request() {
    var request =
        new EstimateRequest(
            typed.value("name"), typed.value("marketShare"), typed.value("periods"));
    request.settings();
    return request;
  }

  SeasonRequest model() {
    var model =
        new SeasonRequest(
            typed.value("elasticity"), typed.value("holidays"), typed.value("marketShare"));
    model.check();
    return model;
  }

  Dates dates(Clock clock) {
    ZoneId zone = zone(typed.field("timeZone", "timeZone"));
    AsOf asOf = asOf(typed.field("asOf", "asOf"), clock.withZone(zone));
    FormField days = typed.field("days", "days");
    int count = days.isBlank() ? USUAL_DAYS : (int) days.whole(1, MAX_DAYS);
    typed.throwFaults();
    return new Dates(zone, asOf, count);
  }

  private static ZoneId zone(FormField field) {
    try {
      return ZoneId.of(field.isBlank() ? "UTC" : field.text().strip());
    } catch (DateTimeException unknown) {
      field.reject(
          "There is no zone " + Wording.quoted(field.text()) + ".",
          "Give one such as Europe/Paris or UTC.");
      return ZoneOffset.UTC;
    }
  }

  private static AsOf asOf(FormField field, Clock clock) {
    AsOf now = AsOf.now(clock);
    try {
      AsOf given = field.isBlank() ? now : AsOf.parse(field.text(), clock);
      if (given.time().isAfter(now.time().plusDays(1))) {
        field.reject(Wording.quoted(field.text()) + " is yet to come.", "Leave it empty for now.");
      }
      return given;
    } catch (InvalidInputException unreadable) {
      unreadable.faults().forEach(fault -> field.reject(fault.cause(), fault.remedy()));
      return now;
    }
  }
}
