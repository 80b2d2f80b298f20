package farebox.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.format.Samples;
import farebox.format.file.InputFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvCursorTest {

  private static final List<String> PIECES =
      List.of("a", "7", "\"", ",", "\n", "\r\n", " ", "é", "東");

  /** The rows fill the buffer several times, so it ends within every kind of field. */
  @ParameterizedTest
  @CsvSource({"UTF-8, 0", "UTF-8, 1", "UTF-8, 2", "UTF-16, 1", "UTF-16LE, 0", "X-UTF-32LE-BOM, 2"})
  void readsWhatCommonsCsvWrites(Charset charset, int ending) throws IOException {
    var random = new Random(ending);
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setRecordSeparator(List.of("\n", "\r\n", "\r").get(ending))
            .get();
    var text = new StringBuilder("x,y,z\n");
    List<List<Cell>> expected =
        new ArrayList<>(List.of(List.of(Cell.of("x"), Cell.of("y"), Cell.of("z"))));
    for (int row = 0; row < 20_000; row++) {
      List<String> fields = Stream.generate(() -> field(random)).limit(3).toList();
      format.printRecord(text, fields.toArray());
      expected.add(fields.stream().map(Cell::typed).toList());
    }

    assertThat(rows(text.toString().getBytes(charset))).isEqualTo(expected);
  }

  @Test
  void aFieldMayBeLongerThanTheBuffer() {
    String field = "x\n".repeat(100_000) + "x";

    assertThat(rows(("a,\"" + field + "\"").getBytes(UTF_8)))
        .containsExactly(List.of(Cell.of("a"), Cell.of(field)));
  }

  @Test
  void aStrayQuotationMarkNeverSwallowsRows() {
    assertThat(rows("1,\"Big\" Jim".getBytes(UTF_8)).get(0)).endsWith(Cell.of("Big Jim"));
    assertThat(Samples.faultsOf(() -> rows("1,\"Jim\n2,Ann\n3,\"Bob\n".getBytes(UTF_8))))
        .asString()
        .contains("t.csv, row 1: A quotation mark is not closed");
  }

  private static String field(Random random) {
    return Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
        .limit(random.nextInt(5))
        .collect(Collectors.joining());
  }

  private static List<List<Cell>> rows(byte[] bytes) {
    try (var cursor = new CsvCursor(InputFile.of("t.csv", bytes), ',', true)) {
      return new CellCount().rows(cursor);
    }
  }
}
