package farebox.server.web;

import farebox.engine.text.NumberText;

/** Names a period of the sales horizon on a page. */
public final class PeriodText {
  private PeriodText() {}

  /** From its days before departure: "14–3 days", "12–6 hours" or "Last 3 days". */
  public static String of(double start, double end) {
    int perDay = start <= 1 ? 24 : 1;
    String unit = start <= 1 ? "hour" : "day";
    String from = NumberText.significant(perDay * start, 3);
    if (end == 0) {
      return from.equals("1") ? "Last " + unit : "Last " + from + " " + unit + "s";
    }
    return from + "–" + NumberText.significant(perDay * end, 3) + " " + unit + "s";
  }
}
