package farebox.server.line.page;

import farebox.engine.season.Alert;
import farebox.engine.text.NumberText;
import farebox.server.line.season.LineAlerts;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What needs action, as the address filters it. */
public record AlertsView(LineFrame frame, Query query, LineAlerts.Found found) {

  private static final int ROWS_A_PAGE = 25;

  /** A kind of alert, with how many there are. */
  public record Kind(String name, String title, long count, boolean chosen) {}

  public boolean showsDismissed() {
    return !query.text("dismissed").isEmpty();
  }

  public String headline() {
    List<Alert> open = found.open();
    return open.isEmpty()
        ? "Nothing needs action."
        : "%s, with about %s at stake."
            .formatted(
                NumberText.count(open.size(), "alert"),
                frame.money().brief(open.stream().mapToDouble(Alert::stake).sum()));
  }

  public List<Kind> kinds() {
    return Stream.of(Alert.Kind.values())
        .map(
            kind ->
                new Kind(
                    kind.name(),
                    kind.title(),
                    listed().stream().filter(alert -> alert.kind() == kind).count(),
                    kind.name().equals(query.text("kind"))))
        .filter(kind -> kind.count() > 0 || kind.chosen())
        .toList();
  }

  /** Those of the chosen kind in which every word that was searched for occurs. */
  public Slice<Alert> items() {
    List<String> words = List.of(query.text("find").toLowerCase(Locale.ROOT).strip().split("\\s+"));
    List<Alert> matching =
        listed().stream()
            .filter(
                alert ->
                    query.text("kind").isEmpty() || alert.kind().name().equals(query.text("kind")))
            .filter(
                alert ->
                    query.text("find").isBlank()
                        || words.stream().allMatch(searched(alert)::contains))
            .toList();
    return Slice.of(matching, query.page("page"), ROWS_A_PAGE);
  }

  /** The query that keeps the filter, and ends where the page's number goes. */
  public String pager() {
    return Stream.of("kind", "find", "dismissed")
            .map(name -> name + "=" + Query.encode(query.text(name)))
            .collect(Collectors.joining("&", "?", ""))
        + "&page=";
  }

  private List<Alert> listed() {
    return showsDismissed() ? found.dismissed() : found.open();
  }

  private static String searched(Alert alert) {
    return String.join(
            " ",
            alert.service(),
            alert.date().toString(),
            DateMethods.inFull(alert.date()),
            alert.kind().title(),
            alert.sentence())
        .toLowerCase(Locale.ROOT);
  }
}
