package farebox.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.model.Scenario;
import farebox.format.ScenarioFiles;
import farebox.format.scenario.ScenarioJson;
import farebox.format.table.Csv;
import farebox.format.table.Excel;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Export and then import gives the same scenario. */
class RoundTripTest {

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void throughAWorkbook(@ForAll long seed) {
    roundTrip(seed, scenario -> Excel.write(ScenarioTables.write(scenario)));
  }

  @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
  void throughCsvTables(@ForAll long seed) {
    roundTrip(seed, scenario -> Csv.zip(ScenarioTables.write(scenario)));
  }

  @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
  void throughJson(@ForAll long seed) {
    roundTrip(seed, ScenarioJson::write);
  }

  private static void roundTrip(long seed, Function<Scenario, byte[]> export) {
    Scenario scenario = AwkwardScenarios.draw(seed);

    assertThat(ScenarioFiles.read("upload", export.apply(scenario)).scenario()).isEqualTo(scenario);
  }
}
