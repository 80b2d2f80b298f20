package farebox.format.sales;

import farebox.engine.history.SalesHistory;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.format.file.InputFile;
import farebox.format.table.Export;
import farebox.format.table.NamedColumns;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An operator's files, and how to read them. Files of sales may overlap.
 *
 * @param zone that of the times without an offset, and of the history
 */
public record SalesFiles(
    List<InputFile> sales,
    List<InputFile> offers,
    List<InputFile> events,
    NamedColumns named,
    ZoneId zone) {

  /**
   * Reads all that was known at one time, or throws {@link InvalidInputException}.
   *
   * @param network whose products the rows are matched to; null to take the files' own words
   */
  public SalesExport read(@Nullable Network network, AsOf asOf) {
    named.checkTitles(
        Stream.of(ExportKind.values()).flatMap(kind -> kind.columns().stream()).toList());
    List<Export> sold = open(ExportKind.SALES, sales);
    List<Export> offered = open(ExportKind.OFFERS, offers);
    List<Export> calendars = open(ExportKind.EVENTS, events);
    named.checkHeadings(
        Stream.of(sold, offered, calendars).flatMap(List::stream).map(Export::mapping).toList());

    var reader = new ExportReader(network, zone);
    var collector =
        new SalesCollector(
            sales.stream().map(InputFile::name).collect(Collectors.joining(", ")), asOf);
    for (Export export : sold) {
      reader.sales(export, collector::add);
      collector.endFile();
    }
    SalesHistory.Builder history = collector.finish();
    for (Export export : offered) {
      reader.offers(
          export,
          offer -> {
            if (collector.isKnown(offer.seenAt(), offer.timing())) {
              history.offer(
                  history.item(offer.item()), offer.travelDay(), offer.seenAt(), offer.price());
            }
          });
    }
    calendars.forEach(export -> reader.events(export, history::event));
    return new SalesExport(
        history.build(),
        reader.warnings(),
        Stream.concat(reader.notes().stream(), collector.notes().stream()).toList());
  }

  private List<Export> open(ExportKind kind, List<InputFile> files) {
    return files.stream().map(file -> kind.open(file, named)).toList();
  }
}
