package farebox.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.file.DecodedText;
import farebox.format.file.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * Splits a CSV file into rows and fields as RFC 4180 says, with any line ending and with spaces
 * around quoted fields. It works on bytes and decodes a field only when it is asked for, so a
 * column that nobody needs costs little, and cannot fail the file by its code page.
 */
final class CsvCursor implements RowCursor {

  /** A quotation mark that is never closed must not draw the whole file into memory. */
  private static final int MAX_ROW_BYTES = 1 << 26;

  /** What a scan gives if the buffer ends before the field does. */
  private static final int INCOMPLETE = -1;

  private final InputFile file;
  private final byte separator;
  private final boolean lenient;
  private final InputStream in;
  private final CsvFields fields;
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean exhausted;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int width;
  private int number;

  /** If {@code lenient}, text after a closing quotation mark is kept as part of the value. */
  CsvCursor(InputFile file, char separator, boolean lenient) {
    this.file = file;
    this.separator = (byte) separator;
    this.lenient = lenient;
    this.fields = new CsvFields(file.name());
    Charset charset = DecodedText.unicodeOf(file.head(4));
    try {
      InputStream bytes = file.open();
      this.in =
          charset.equals(UTF_8)
              ? bytes
              : ReaderInputStream.builder()
                  .setReader(new InputStreamReader(bytes, charset.newDecoder()))
                  .setCharset(UTF_8)
                  .get();
    } catch (IOException failure) {
      throw file.fault(failure);
    }
  }

  @Override
  public boolean next() {
    while (position < limit || !exhausted) {
      if (split()) {
        number++;
        return true;
      }
      fill();
    }
    return false;
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public Cell cell(int column) {
    return column < width
        ? fields.cell(buffer, starts[column], ends[column], number)
        : Cell.blank();
  }

  @Override
  public Cell peek(int column) {
    return column < width ? fields.peek(buffer, starts[column], ends[column]) : Cell.blank();
  }

  @Override
  public boolean isUnterminated() {
    return ends[width - 1] == limit;
  }

  @Override
  public List<Fault> warnings() {
    return fields.warnings();
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(in);
  }

  /** Passes over a line that does not count as a row. */
  void skipLine() {
    if (next()) {
      number--;
    }
  }

  boolean isEmptyLine() {
    return width == 1 && starts[0] == ends[0];
  }

  /** Finds the fields of the row at the position, unless the buffer ends before the row does. */
  private boolean split() {
    width = 0;
    int at = afterByteOrderMarks(position);
    while (true) {
      int start = afterSpaces(at);
      at = start < limit && buffer[start] == '"' ? endOfQuoted(start) : endOfPlain(start);
      if (at == INCOMPLETE) {
        return false;
      }
      add(start, at);
      if (at == limit || buffer[at] != separator) {
        boolean twoBytes = at + 1 < limit && buffer[at] == '\r' && buffer[at + 1] == '\n';
        position = Math.min(limit, at + (twoBytes ? 2 : 1));
        return true;
      }
      at++;
    }
  }

  /** One more byte must follow the field's end, to tell a carriage return from CR LF. */
  private int endOfPlain(int start) {
    byte[] bytes = buffer;
    int at = start;
    while (at < limit) {
      byte next = bytes[at];
      if (next == separator || next == '\n' || next == '\r') {
        break;
      }
      at++;
    }
    return at + 1 < limit || exhausted ? at : INCOMPLETE;
  }

  private int endOfQuoted(int start) {
    boolean severalLines = false;
    for (int at = start + 1; at < limit; at++) {
      severalLines |= buffer[at] == '\n' || buffer[at] == '\r';
      if (buffer[at] == '"' && (++at == limit || buffer[at] != '"')) {
        int end = endOfPlain(at);
        // Across lines, a stray mark would swallow the rows up to the next one.
        if (end != INCOMPLETE && afterSpaces(at) < end && (severalLines || !lenient)) {
          throw badQuotes();
        }
        return end;
      }
    }
    if (exhausted) {
      throw badQuotes();
    }
    return INCOMPLETE;
  }

  /** Any row may have one, since files are joined end to end. */
  private int afterByteOrderMarks(int start) {
    int at = start;
    while (at + 2 < limit
        && buffer[at] == (byte) 0xEF
        && buffer[at + 1] == (byte) 0xBB
        && buffer[at + 2] == (byte) 0xBF) {
      at += 3;
    }
    return at;
  }

  private int afterSpaces(int start) {
    int at = start;
    while (at < limit && (buffer[at] == ' ' || (buffer[at] == '\t' && separator != '\t'))) {
      at++;
    }
    return at;
  }

  private void add(int start, int end) {
    if (width == starts.length) {
      starts = Arrays.copyOf(starts, 2 * width);
      ends = Arrays.copyOf(ends, 2 * width);
    }
    starts[width] = start;
    ends[width++] = end;
  }

  private void fill() {
    limit -= position;
    System.arraycopy(buffer, position, buffer, 0, limit);
    position = 0;
    if (limit == MAX_ROW_BYTES) {
      throw badQuotes();
    }
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    try {
      limit += in.readNBytes(buffer, limit, buffer.length - limit);
    } catch (CharacterCodingException notUnicode) {
      throw file.named(DecodedText.notText());
    } catch (IOException failure) {
      throw file.fault(failure);
    }
    exhausted = limit < buffer.length;
    // Old tools pad a file with zeros, or end it with the DOS end mark.
    while (exhausted && limit > 0 && (buffer[limit - 1] == 0 || buffer[limit - 1] == 0x1A)) {
      limit--;
    }
  }

  private InvalidInputException badQuotes() {
    return new InvalidInputException(
        Wording.shortened(file.name()) + ", row " + (number + 1),
        "A quotation mark is not closed, or text follows the closing one.",
        "Put the whole value in quotation marks, and double each one inside it.");
  }
}
