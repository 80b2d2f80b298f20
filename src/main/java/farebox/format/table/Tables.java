package farebox.format.table;

import farebox.engine.model.Fault;
import java.util.List;
import java.util.stream.Stream;

/**
 * The tables in a workbook, a zip, a folder or one CSV file, and the warnings from decoding them.
 *
 * @param hidden a workbook's hidden sheets, which are not among {@code all}
 */
public record Tables(List<Table> all, List<Table> hidden, List<Fault> warnings) {

  public Tables {
    all = List.copyOf(all);
    hidden = List.copyOf(hidden);
    warnings = List.copyOf(warnings);
  }

  public Tables(List<Table> all, List<Fault> warnings) {
    this(all, List.of(), warnings);
  }

  /** With the hidden sheets of these titles among the others, since a reader asks for them. */
  public Tables withHidden(List<String> titles) {
    Stream<Table> wanted =
        hidden.stream().filter(sheet -> titles.stream().anyMatch(sheet::isCalled));
    return new Tables(Stream.concat(all.stream(), wanted).toList(), warnings);
  }

  /** The tables that are not empty. */
  public List<Table> filled() {
    return all.stream().filter(table -> !table.isEmpty()).toList();
  }
}
