package farebox.server.timetable;

import farebox.format.timetable.ImportField;
import farebox.format.timetable.ImportRequest;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The settings of an import, as its page shows them. */
public record ImportForm(ImportRequest request) {
  /** A longer table is kept, but not shown for editing. */
  private static final int MAX_SHOWN = 100_000;

  /** One setting and what is typed for it. */
  public record Entry(ImportField field, String text) {
    public boolean isTooLong() {
      return text.length() > MAX_SHOWN;
    }

    /** The headings with which its grid starts if it is empty. */
    public String headings() {
      return field == ImportField.MARKETS ? "From,To,Customers" : "From,To";
    }

    public long lines() {
      return text.lines().count();
    }

    public long height() {
      return Math.max(4, Math.min(11, lines()));
    }
  }

  public List<Entry> values() {
    return entries(field -> !field.isTable() && field != ImportField.STATIONS);
  }

  public List<Entry> texts() {
    return entries(field -> field.isTable() || field == ImportField.STATIONS);
  }

  private List<Entry> entries(Predicate<ImportField> shown) {
    return Arrays.stream(ImportField.values())
        .filter(shown)
        .map(field -> new Entry(field, request.get(field)))
        .toList();
  }
}
