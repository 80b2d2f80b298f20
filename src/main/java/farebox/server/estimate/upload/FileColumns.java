package farebox.server.estimate.upload;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;

/**
 * How the columns of one file would be read. It is shown to whoever sent the file, and not stored.
 *
 * @param missing the needed columns that no heading is read as
 * @param choices all that a heading of this kind of file can be read as
 */
public record FileColumns(
    String file, String kind, List<Heading> headings, List<String> missing, List<String> choices) {
  /**
   * One column of the file.
   *
   * @param readAs empty if it is left out
   * @param field the name of the page's field for that choice
   */
  public record Heading(
      String heading, List<String> samples, String readAs, @JsonIgnore String field) {}
}
