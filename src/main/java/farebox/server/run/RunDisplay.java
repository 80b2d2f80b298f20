package farebox.server.run;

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
    return profit == null ? "" : Money.in(run.revision().currency()).brief(profit);
  }
}
