package farebox.format.sales;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.history.Event;
import farebox.engine.history.RivalFare;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.table.Column;
import farebox.format.table.ColumnMapping;
import farebox.format.table.Export;
import farebox.format.table.NamedColumns;
import farebox.format.table.RowStream;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams the files of one operator, and hands over each usable row with its item. A method throws
 * {@link InvalidInputException} for a faulty file, perhaps after it has handed over some rows.
 */
public final class ExportReader {

  /** Enough rows to meet a column's usual faults, and few enough for a request to wait on. */
  private static final int ROWS_CHECKED = 20_000;

  private final Items items;
  private final boolean hasNetwork;
  private final ZoneId zone;
  private final List<Fault> warnings = new ArrayList<>();
  private final List<RowNotes.Note> notes = new ArrayList<>();
  private @Nullable RowStream first;

  /** Without a network, the items are those that the files name. */
  public ExportReader(@Nullable Network network, ZoneId zone) {
    this(network == null ? new OwnItems() : new NetworkItems(network), network != null, zone);
  }

  private ExportReader(Items items, boolean hasNetwork, ZoneId zone) {
    this.items = items;
    this.hasNetwork = hasNetwork;
    this.zone = zone;
  }

  /** For a line that has these networks, each from a travel day on. */
  public static ExportReader byTimetable(SortedMap<Integer, Network> networks, ZoneId zone) {
    return new ExportReader(new DatedItems(networks), true, zone);
  }

  public void sales(Export export, Consumer<SaleRow> sales) {
    read(export, this::saleFields, sales, Long.MAX_VALUE);
  }

  public void offers(Export export, Consumer<OfferRow> offers) {
    read(export, this::offerFields, offers, Long.MAX_VALUE);
  }

  public void events(Export export, Consumer<Event> events) {
    read(export, this::eventFields, events, Long.MAX_VALUE);
  }

  public void rivals(Export export, Consumer<RivalFare> fares) {
    read(export, this::rivalFields, fares, Long.MAX_VALUE);
  }

  /** Reads only the header and the first rows, to refuse a faulty file at once. */
  public void check(ExportKind kind, Export export) {
    check(kind, export, ROWS_CHECKED);
  }

  /**
   * Checks all of a file, and gives only the columns that are read from it, as gzipped CSV that
   * needs no mapping. That is what may be stored, since the other columns hold passengers' names.
   */
  public byte[] neededColumns(ExportKind kind, Export export) {
    check(kind, export, Long.MAX_VALUE);
    var bytes = new ByteArrayOutputStream();
    try (RowStream rows = open(export);
        var text = new BufferedWriter(new OutputStreamWriter(new QuickGzip(bytes), UTF_8))) {
      rows.writeTo(text);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  /** The sender waits for it and the file is soon deleted, so speed matters more than size. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  /** How the columns and cells of the files so far were read, where that was not obvious. */
  public List<Fault> warnings() {
    return List.copyOf(warnings);
  }

  /** The rows of the files so far that were left out or read in a special way. */
  public List<RowNotes.Note> notes() {
    return List.copyOf(notes);
  }

  private void check(ExportKind kind, Export export, long maxRows) {
    switch (kind) {
      case SALES -> read(export, this::saleFields, row -> {}, maxRows);
      case OFFERS -> read(export, this::offerFields, row -> {}, maxRows);
      case EVENTS -> read(export, this::eventFields, row -> {}, maxRows);
      case RIVALS -> read(export, this::rivalFields, row -> {}, maxRows);
    }
  }

  private <T> void read(Export export, Fields<T> fields, Consumer<T> consumer, long maxRows) {
    var noted = new RowNotes(export.mapping().table());
    try (RowStream rows = open(export)) {
      checkJourneyColumns(export.mapping());
      RowReader<T> reader = fields.of(rows, noted);
      long read = 0;
      for (; read < maxRows && rows.next(); read++) {
        T row = reader.read();
        if (row != null && rows.faultCount() == 0) {
          consumer.accept(row);
        }
      }
      rows.throwFaults();
      if (read == 0) {
        warnings.add(
            new Fault(
                Wording.shortened(rows.table()),
                "It has no rows below its header.",
                "Check that it was exported whole."));
      }
      describe(export.mapping());
      warnings.addAll(rows.warnings());
    }
    notes.addAll(noted.notes());
  }

  private RowStream open(Export export) {
    RowStream rows = export.rows();
    if (first == null) {
      first = rows;
    }
    rows.followDatesOf(first);
    return rows;
  }

  private interface RowReader<T> {
    @Nullable T read();
  }

  private interface Fields<T> {
    RowReader<T> of(RowStream rows, RowNotes noted);
  }

  private RowReader<SaleRow> saleFields(RowStream rows, RowNotes noted) {
    return new SaleFields(rows, new JourneyFields(rows, items, zone, noted))::read;
  }

  private RowReader<OfferRow> offerFields(RowStream rows, RowNotes noted) {
    return new OfferFields(rows, new JourneyFields(rows, items, zone, noted))::read;
  }

  private RowReader<Event> eventFields(RowStream rows, RowNotes noted) {
    return new EventFields(rows, items, noted)::read;
  }

  private RowReader<RivalFare> rivalFields(RowStream rows, RowNotes noted) {
    return new RivalFields(rows, zone, noted)::read;
  }

  private void checkJourneyColumns(ColumnMapping mapping) {
    boolean saysWhatWasSold =
        Stream.of(
                ExportColumns.SERVICE, ExportColumns.FROM, ExportColumns.TO, ExportColumns.PRODUCT)
            .anyMatch(mapping::has);
    if (hasNetwork
        && mapping.columns().contains(ExportColumns.PRODUCT)
        && mapping.has(ExportColumns.TRAVEL_DATE)
        && !saysWhatWasSold) {
      throw new InvalidInputException(
          mapping.address().toString(),
          "No column says what was sold: Service, From and To, or Product.",
          NamedColumns.remedy(ExportColumns.SERVICE, mapping.headings()));
    }
  }

  private void describe(ColumnMapping mapping) {
    List<String> taken = new ArrayList<>();
    for (Column column : mapping.columns()) {
      mapping
          .headingOf(column)
          .filter(heading -> !Spelling.folded(heading).equals(Spelling.folded(column.title())))
          .ifPresent(heading -> taken.add(Wording.quoted(heading) + " as " + column.title()));
    }
    String place = Wording.shortened(mapping.table());
    if (!taken.isEmpty()) {
      warnings.add(
          new Fault(
              place,
              "Columns were read so: " + String.join(", ", taken) + ".",
              "If one is wrong, name the right one with --column."));
    }
    if (!mapping.leftOut().isEmpty()) {
      warnings.add(
          new Fault(
              place,
              "Columns were left out: " + ColumnMapping.listed(mapping.leftOut()) + ".",
              "If one is needed, say what it holds with --column."));
    }
  }
}
