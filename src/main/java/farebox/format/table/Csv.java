package farebox.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes tables as UTF-8 CSV with commas and decimal points. No text can run as a formula. */
public final class Csv {

  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private Csv() {}

  /**
   * Only a file that needs it starts with a byte-order mark: Excel wants one, and scripts do not.
   */
  public static byte[] write(Table table) {
    StringBuilder text = new StringBuilder();
    try {
      for (List<Cell> row : table.rows()) {
        writeRow(row, text);
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    if (needsMark(text)) {
      text.insert(0, BYTE_ORDER_MARK);
    }
    return text.toString().getBytes(UTF_8);
  }

  /**
   * The same for rows that are too many to hold.
   *
   * @param texts all that the rows may hold beyond ASCII, since the mark must come before them
   */
  public static void write(Stream<List<Cell>> rows, Stream<String> texts, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    if (texts.anyMatch(Csv::needsMark)) {
      text.write(BYTE_ORDER_MARK);
    }
    for (Iterator<List<Cell>> each = rows.iterator(); each.hasNext(); ) {
      writeRow(each.next(), text);
    }
    text.flush();
  }

  private static boolean needsMark(CharSequence text) {
    return text.chars().anyMatch(character -> character > 0x7F);
  }

  /**
   * Several tables as one rectangular file, which any CSV reader takes: the first column names each
   * row's table, and tables share the columns whose headings they share.
   */
  public static byte[] writeAsOne(List<Table> tables) {
    List<Cell> header =
        Stream.concat(
                Stream.of(Cell.of("Table")),
                tables.stream().flatMap(table -> table.rows().get(0).stream()))
            .distinct()
            .toList();
    List<List<Cell>> rows = new ArrayList<>(List.of(header));
    for (Table table : tables) {
      int[] positions = table.rows().get(0).stream().mapToInt(header::indexOf).toArray();
      for (List<Cell> row : table.rows().subList(1, table.rows().size())) {
        List<Cell> cells = new ArrayList<>(Collections.nCopies(header.size(), Cell.blank()));
        cells.set(0, Cell.of(table.name()));
        IntStream.range(0, row.size()).forEach(i -> cells.set(positions[i], row.get(i)));
        rows.add(cells);
      }
    }
    return write(new Table("", rows, true));
  }

  /** A zip with one CSV file for each table. */
  public static byte[] zip(List<Table> tables) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Table table : tables) {
        zip.putNextEntry(new ZipEntry(fileName(table)));
        zip.write(write(table));
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  /** Such as {@code cabin-gaps.csv}. */
  public static String fileName(Table table) {
    return table.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-") + ".csv";
  }

  static void writeRow(List<Cell> row, Appendable out) throws IOException {
    CSVFormat.RFC4180.printRecord(out, row.stream().map(Csv::field).toArray());
  }

  private static @Nullable String field(Cell cell) {
    if (cell.isBlank()) {
      return null;
    }
    return cell instanceof Cell.Numeric ? cell.text() : Escapes.CSV.marked(cell.text());
  }
}
