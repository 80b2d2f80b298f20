package farebox.server.line.season;

import farebox.server.database.IdentityEntity;
import farebox.server.line.Line;
import jakarta.persistence.Entity;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.SortedMap;
import java.util.TreeMap;

/** The revenue that a line is meant to earn in one month of travel. */
@Entity
class Budget extends IdentityEntity {

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private long lineId;

  private LocalDate month;
  private double revenue;

  protected Budget() {}

  private Budget(long lineId, YearMonth month, double revenue) {
    this.lineId = lineId;
    this.month = month.atDay(1);
    this.revenue = revenue;
  }

  static SortedMap<YearMonth, Double> of(Line line) {
    SortedMap<YearMonth, Double> months = new TreeMap<>();
    Budget.<Budget>list("lineId", line.id())
        .forEach(each -> months.put(YearMonth.from(each.month), each.revenue));
    return months;
  }

  /** Sets a month of a locked line; 0 removes it. */
  static void set(Line line, YearMonth month, double revenue) {
    delete("lineId = ?1 and month = ?2", line.id(), month.atDay(1));
    if (revenue > 0) {
      new Budget(line.id(), month, revenue).persist();
    }
  }
}
