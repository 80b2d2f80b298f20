package farebox.server.intake;

import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.scenario.ScenarioFile;

/** Makes a scenario of one kind of intake. It is called outside any transaction. */
public interface IntakeWork {
  /**
   * What came of it.
   *
   * @param saved whether the scenario is saved at once, rather than when someone has seen the
   *     report
   */
  record Product(Record report, ScenarioFile scenario, boolean saved) {}

  Intake.Kind kind();

  Product work(long intake, Workers workers, Progress progress);
}
