package farebox.server.run;

import farebox.engine.simulation.Interval;
import farebox.engine.text.Money;
import io.quarkus.qute.TemplateExtension;

/** How pages show a run. Templates call these methods as if they were the run's own. */
@TemplateExtension
public final class RunDisplay {
  private RunDisplay() {}

  public static String path(Run run) {
    return "/runs/" + run.id();
  }

  static String briefProfit(Run run) {
    Double profit = run.winnerProfit();
    return profit == null ? "" : brief(run, profit);
  }

  static String brief(Run run, double amount) {
    return Money.in(run.revision().currency()).brief(amount);
  }

  static String withMargin(Run run, Interval amount) {
    Double margin = amount.margin();
    return brief(run, amount.mean()) + (margin == null ? "" : " ±" + brief(run, margin));
  }
}
