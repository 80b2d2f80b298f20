package farebox.server.scenario.grid;

import static farebox.server.scenario.grid.Sheet.BUS;
import static farebox.server.scenario.grid.Sheet.edit;
import static farebox.server.scenario.grid.Sheet.saved;
import static farebox.server.scenario.grid.Sheet.told;
import static farebox.server.scenario.grid.Sheet.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import farebox.engine.Fixtures;
import farebox.engine.model.Forecast;
import farebox.engine.model.Period;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditedScenarioTest {
  private final EditedScenario mine = edit(BUS);
  private final EditedScenario theirs = edit(BUS);

  @ParameterizedTest
  @ValueSource(strings = {"shinkansen-high", "bus-line-groups", "hub-a0.4-v1", "mixed-base"})
  void postingEveryCellAsShownChangesNothing(String name) {
    Scenario scenario = Fixtures.scenario(name);
    EditedScenario edited = edit(scenario);
    for (EditedGrid grid : edited.grids()) {
      for (Heading heading : grid.headings()) {
        grid.rows().forEach(row -> grid.type(row, heading, grid.text(row, heading)));
      }
    }

    assertThat(edited.edits().count()).isZero();
    assertThat(saved(edited)).isEqualTo(scenario);
  }

  @Test
  void addsAPeriodBetweenTwoOthers() {
    type(mine, "Periods", mine.grid("Periods").addBelow(1), "Days before", "7");
    type(mine, "Segments", 1, "Arrivals 3", "1,5");
    type(mine, "Segments", 2, "Arrivals 3", "1.234");
    mine.grid("Legs").addBelow(2);

    Forecast forecast = saved(mine).forecast();
    assertThat(forecast.periods()).extracting(Period::daysBefore).containsExactly(14.0, 7.0, 3.0);
    assertThat(forecast.segments())
        .extracting(Segment::arrivals)
        .containsExactly(List.of(40.0, 25.0, 1.5), List.of(10.0, 5.0, 1.234));
  }

  @Test
  void placesAFaultAtItsCellWhateverMovesAboveIt() {
    mine.grid("Segments").setRemoved(1, true);
    type(mine, "Segments", 2, "Arrivals 2", "many");

    assertThat(mine.check()).isEmpty();
    assertThat(mine.edits().faults())
        .extracting(GridFault::table, GridFault::row, GridFault::heading)
        .containsExactlyInAnyOrder(
            tuple("Segments", 2, "Arrivals 2"), tuple("Options", 1, "Segment"));
  }

  @Test
  void findsChangedAddedAndRemovedRowsByTheirKeys() {
    type(mine, "Products", 2, "Fare 3", "8");
    mine.grid("Options").setRemoved(1, true);
    int row = mine.grid("Options").addBelow(2);
    type(mine, "Options", row, "Segment", "s");
    type(mine, "Options", row, "Product", "q");
    type(mine, "Options", row, "Utility", "2");

    assertThat(told(Differences.between(Grid.allOf(BUS), Grid.allOf(saved(mine)))))
        .containsExactly(
            "Products q Fare 2: 8", "Options s, q Added, with Utility: 2", "Options s, p Removed");
  }

  @Test
  void mergesOntoRowsThatHaveMoved() {
    theirs.grid("Segments").setRemoved(1, true);
    theirs.grid("Options").setRemoved(1, true);
    type(theirs, "Segments", 2, "Arrivals 1", "11");
    type(mine, "Segments", 2, "Arrivals 2", "6");

    assertThat(Merge.clashes(mine.changes(), theirs.changes())).isEmpty();
    assertThat(saved(mine.movedTo(Grid.allOf(saved(theirs)))).forecast().segments())
        .extracting(Segment::arrivals)
        .containsExactly(List.of(11.0, 6.0));
  }

  @Test
  void namesClashesAndBringsBackAnEditedRowThatWasRemoved() {
    theirs.grid("Segments").setRemoved(1, true);
    theirs.grid("Options").setRemoved(1, true);
    type(theirs, "Seats", 1, "Seats", "50");
    type(theirs, "Seats", 2, "Seats", "50");
    type(mine, "Seats", 1, "Seats", "50");
    type(mine, "Seats", 2, "Seats", "52");
    type(mine, "Segments", 1, "Arrivals 1", "44");
    type(mine, "Options", 1, "Utility", "3");

    List<Merge.Clash> clashes = Merge.clashes(mine.changes(), theirs.changes());
    assertThat(told(clashes.stream().map(Merge.Clash::theirs).toList()))
        .containsExactly(
            "Seats B2, standard Seats: 50", "Segments s Removed", "Options s, p Removed");
    assertThat(saved(mine.movedTo(Grid.allOf(saved(theirs))))).isEqualTo(saved(mine));
  }
}
