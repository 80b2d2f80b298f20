package farebox.server.estimate.upload;

import farebox.engine.model.InvalidInputException;
import farebox.format.file.InputFile;
import farebox.format.sales.ExportKind;
import farebox.format.table.NamedColumns;
import farebox.server.web.FormDocument;
import farebox.server.web.UploadForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sales, offers and events in a form, with the columns that were named or confirmed for them.
 * Each method throws {@link InvalidInputException} with the faults in what it reads.
 */
public final class ExportForm {
  /** The parts that it reads from a script. A page also sends a choice for each heading. */
  public static final List<String> PARTS = List.of("sales", "offers", "events", "column");

  private static final int MAX_FILES_OF_A_KIND = 60;

  private final UploadForm upload;
  private final @Nullable BiFunction<ExportKind, InputFile, NamedColumns> remembered;
  private final FormDocument typed = new FormDocument();
  private @Nullable List<UploadedExport> exports;

  /** Files that stand by themselves, and so must include sales. */
  public ExportForm(UploadForm upload) {
    this(upload, null);
  }

  /**
   * Files that may add to earlier ones, in which case their columns may have been confirmed before.
   */
  public ExportForm(
      UploadForm upload, @Nullable BiFunction<ExportKind, InputFile, NamedColumns> remembered) {
    this.upload = upload;
    this.remembered = remembered;
    upload.names().forEach(name -> upload.text(name).ifPresent(text -> typed.fill(name, text)));
  }

  /** The form's text fields. */
  public FormDocument typed() {
    return typed;
  }

  /** How each file would be read. */
  public List<FileColumns> columns() {
    return exports().stream().map(UploadedExport::columns).toList();
  }

  /** Whether the first file is, by its headings, a booking history and no sales export. */
  public boolean holdsBookingHistory() {
    return exports().get(0).isBookingHistory();
  }

  /** The files, opened with the columns that were named or confirmed. The first holds sales. */
  List<UploadedExport> exports() {
    if (exports == null) {
      exports = open();
    }
    return exports;
  }

  private List<UploadedExport> open() {
    if (remembered == null
        ? files(ExportKind.SALES).isEmpty()
        : Stream.of(ExportKind.values()).allMatch(kind -> files(kind).isEmpty())) {
      throw new InvalidInputException("sales", "No file was chosen.", "Choose a sales export.");
    }
    NamedColumns named =
        NamedColumns.parse(typed.value("column").lines().filter(each -> !each.isBlank()).toList());
    named.checkTitles(
        Stream.of(ExportKind.values()).flatMap(kind -> kind.columns().stream()).toList());
    List<UploadedExport> opened = new ArrayList<>();
    for (ExportKind kind : ExportKind.values()) {
      for (Map.Entry<String, byte[]> file : files(kind)) {
        InputFile input = InputFile.of(file.getKey(), file.getValue());
        opened.add(
            UploadedExport.open(
                kind, input, remembered == null ? named : remembered.apply(kind, input), typed));
      }
    }
    named.checkHeadings(opened.stream().map(each -> each.export().mapping()).toList());
    return opened;
  }

  /** As they were uploaded, with every column. */
  public List<Map.Entry<String, byte[]>> files(ExportKind kind) {
    String part = kind.title().toLowerCase(Locale.ROOT);
    List<Map.Entry<String, byte[]>> files = upload.files(part);
    if (files.size() > MAX_FILES_OF_A_KIND) {
      throw new InvalidInputException(
          part, files.size() + " files were chosen.", "Choose up to " + MAX_FILES_OF_A_KIND + ".");
    }
    return files;
  }

  /** A file with what was named or confirmed of its columns. */
  public record Confirmed(ExportKind kind, InputFile file, NamedColumns columns) {}

  /** The files, sales first. */
  public List<Confirmed> confirmed() {
    exports().forEach(UploadedExport::checkChoices);
    return exports().stream()
        .map(each -> new Confirmed(each.kind(), each.file(), each.named()))
        .toList();
  }
}
