package farebox.server.line.page;

import farebox.engine.report.ServiceSales;
import farebox.engine.season.ServiceOutlook;
import farebox.engine.text.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the calendar's cells show, each with the limits between its six colours. */
public enum Shading {
  LOAD(
      "Load",
      "The fullest leg, in percent of its seats: as expected, or as it was on past dates.",
      40,
      60,
      75,
      90,
      97),
  PACE(
      "Pace",
      "Demand against the forecast for such a date, in percent above or below.",
      -25,
      -10,
      10,
      25,
      50),
  CONGESTION(
      "Congestion",
      "Those who want the fullest leg, in percent of its seats. Above 100 they are turned away, or stand.",
      60,
      80,
      100,
      110,
      125);

  private final String title;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed or handed out.
  private final int[] limits;

  Shading(String title, String meaning, int... limits) {
    this.title = title;
    this.meaning = meaning;
    this.limits = limits;
  }

  static Shading named(String word) {
    return Stream.of(values()).filter(each -> each.word().equals(word)).findFirst().orElse(LOAD);
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  public String meaning() {
    return meaning;
  }

  /** In percent; NaN if there is nothing to show. The outlook is null for a past date. */
  double of(ServiceSales sold, @Nullable ServiceOutlook outlook) {
    if (outlook == null) {
      return this == PACE || sold.passengers() == 0 ? Double.NaN : 100 * sold.peakLoad();
    }
    return !outlook.runs()
        ? Double.NaN
        : 100
            * switch (this) {
              case LOAD -> Math.max(outlook.load(), sold.peakLoad());
              case PACE -> outlook.pace() - 1;
              case CONGESTION -> congestion(outlook);
            };
  }

  private static double congestion(ServiceOutlook outlook) {
    return outlook.legs().stream()
        .filter(leg -> leg.seats() > 0)
        .mapToDouble(
            leg -> {
              double reserved =
                  leg.load() + (leg.load() == outlook.load() ? outlook.spill() / leg.seats() : 0);
              return Math.max(reserved, Objects.requireNonNullElse(leg.congestion(), 0.0));
            })
        .max()
        .orElse(0);
  }

  /** From 0, the coolest, to 5. */
  int heat(double percent) {
    return (int) Arrays.stream(limits).filter(limit -> Math.round(percent) > limit).count();
  }

  String text(double percent) {
    return (this == PACE && Math.round(percent) > 0 ? "+" : "") + NumberText.whole(percent);
  }

  /** What each colour stands for, the coolest first. */
  public List<String> key() {
    return IntStream.rangeClosed(0, limits.length)
        .mapToObj(
            at ->
                at < limits.length ? "up to " + text(limits[at]) : "above " + text(limits[at - 1]))
        .toList();
  }
}
