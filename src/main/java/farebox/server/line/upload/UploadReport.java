package farebox.server.line.upload;

import farebox.engine.history.LocalDays;
import farebox.format.sales.ExportReader;
import farebox.format.sales.RowNotes;
import farebox.format.table.Export;
import farebox.server.estimate.upload.Reading;
import farebox.server.line.ledger.RowCounts;
import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an upload holds.
 *
 * @param rows what they do to the line; null until they have been compared with it
 * @param unmatched the rows that found no product, such as those of other lines
 * @param firstDate of travel, among the rows that did
 */
public record UploadReport(
    @Nullable RowCounts rows,
    long unmatched,
    @Nullable LocalDate firstDate,
    @Nullable LocalDate lastDate,
    Reading reading) {

  /** What the reading of a whole file has shown. */
  static UploadReport of(Export export, ExportReader reader) {
    Reading reading =
        new Reading(export.mapping().leftOut(), List.of(), List.of())
            .with(reader.notes(), reader.warnings());
    return new UploadReport(null, reading.unmatchedRows(), null, null, reading);
  }

  UploadReport with(RowCounts counts, IntSummaryStatistics days, List<RowNotes.Note> notes) {
    return new UploadReport(
        counts,
        unmatched,
        days.getCount() == 0 ? null : LocalDays.date(days.getMin()),
        days.getCount() == 0 ? null : LocalDays.date(days.getMax()),
        reading.with(notes, List.of()));
  }
}
