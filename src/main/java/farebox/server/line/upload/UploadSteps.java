package farebox.server.line.upload;

import farebox.engine.history.Event;
import farebox.engine.history.RivalFare;
import farebox.engine.work.Progress;
import farebox.format.file.InputFile;
import farebox.format.sales.ExportReader;
import farebox.format.sales.OfferRow;
import farebox.format.sales.SalesByDay;
import farebox.format.table.Export;
import farebox.format.table.NamedColumns;
import farebox.server.line.Line;
import farebox.server.line.LineDates;
import farebox.server.line.ledger.LineOffers;
import farebox.server.line.ledger.LineRivals;
import farebox.server.line.ledger.LineSales;
import farebox.server.line.ledger.RowCounts;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;

/**
 * Previews, records or undoes an upload of any kind, in three phases. The file is read outside any
 * transaction, the rows are written without locks, and the last phase has the line locked.
 */
@ApplicationScoped
class UploadSteps {

  /** The share of the time that reading a file takes. */
  private static final double READING = 0.2;

  private final LineDates lineDates;
  private final LineSales sales;
  private final LineOffers offers;
  private final LineRivals rivals;
  private final UploadedEvents events;

  UploadSteps(
      LineDates lineDates,
      LineSales sales,
      LineOffers offers,
      LineRivals rivals,
      UploadedEvents events) {
    this.rivals = rivals;
    this.lineDates = lineDates;
    this.sales = sales;
    this.offers = offers;
    this.events = events;
  }

  /** The second phase, which is called in a transaction, and gives the last. */
  interface Writing {
    Supplier<UploadReport> write();
  }

  private record Stored(ExportReader reader, InputFile file) {}

  Writing read(Line line, Upload upload, Progress progress) {
    if (upload.step == Upload.Step.UNDO) {
      return () -> undo(line, upload, progress);
    }
    Stored stored =
        QuarkusTransaction.requiringNew()
            .call(
                () ->
                    new Stored(
                        lineDates.reader(line), Upload.<Upload>findById(upload.id()).file()));
    Export export = upload.kind.open(stored.file(), NamedColumns.NONE);
    return switch (upload.kind) {
      case SALES -> {
        var rows = new SalesByDay(upload.fileName);
        stored.reader().sales(export, rows::add);
        yield () -> write(line, upload, rows, progress.part(READING, 1));
      }
      case OFFERS -> {
        List<OfferRow> rows = new ArrayList<>();
        stored.reader().offers(export, rows::add);
        yield () -> write(line, upload, rows);
      }
      case RIVALS -> {
        List<RivalFare> rows = new ArrayList<>();
        stored.reader().rivals(export, rows::add);
        IntSummaryStatistics days =
            rows.stream().mapToInt(RivalFare::travelDay).summaryStatistics();
        yield () -> {
          RowCounts counts =
              rivals.enter(line, upload.step == Upload.Step.PREVIEW ? null : upload.id(), rows);
          return () -> upload.report().with(counts, days, List.of());
        };
      }
      case EVENTS -> {
        List<Event> rows = new ArrayList<>();
        stored.reader().events(export, rows::add);
        IntSummaryStatistics days = rows.stream().mapToInt(Event::firstDay).summaryStatistics();
        // An analyst may add an event at any time, so these few rows are compared under the lock.
        yield () -> () -> upload.report().with(events.enter(upload, rows), days, List.of());
      }
    };
  }

  private Supplier<UploadReport> write(
      Line line, Upload upload, SalesByDay rows, Progress progress) {
    IntSummaryStatistics days =
        rows.days().stream().mapToInt(Integer::intValue).summaryStatistics();
    if (upload.step == Upload.Step.PREVIEW) {
      RowCounts counts = sales.preview(line, rows, progress);
      return () -> upload.report().with(counts, days, rows.notes());
    }
    Supplier<RowCounts> post = sales.record(line, upload.id(), rows, progress);
    return () -> upload.report().with(post.get(), days, rows.notes());
  }

  private Supplier<UploadReport> write(Line line, Upload upload, List<OfferRow> rows) {
    RowCounts counts =
        upload.step == Upload.Step.PREVIEW
            ? offers.preview(line, rows)
            : offers.record(line, upload.id(), rows);
    IntSummaryStatistics days = rows.stream().mapToInt(OfferRow::travelDay).summaryStatistics();
    return () -> upload.report().with(counts, days, List.of());
  }

  private Supplier<UploadReport> undo(Line line, Upload upload, Progress progress) {
    Runnable last =
        switch (upload.kind) {
          case SALES -> sales.undo(line, upload.id(), progress);
          case OFFERS -> {
            offers.undo(line.id(), upload.id());
            yield () -> {};
          }
          case EVENTS -> () -> events.undo(upload);
          case RIVALS -> () -> rivals.undo(line.id(), upload.id());
        };
    return () -> {
      last.run();
      return upload.report();
    };
  }
}
