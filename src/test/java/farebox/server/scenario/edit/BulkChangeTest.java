package farebox.server.scenario.edit;

import static farebox.server.scenario.grid.Sheet.BUS;
import static farebox.server.scenario.grid.Sheet.told;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.text.Money;
import farebox.server.scenario.grid.EditedGrid;
import farebox.server.scenario.grid.EditedScenario;
import farebox.server.scenario.grid.Sheet;
import java.util.List;
import org.junit.jupiter.api.Test;

class BulkChangeTest {
  private final EditedScenario edited = Sheet.edit(BUS);

  @Test
  void raisesDemandOnTheJourneysFound() {
    int rows = apply("Segments", new RowFilter("", "Ash", ""), "Arrivals", "percent", "+10 %");

    assertThat(rows).isOne();
    assertThat(told(edited.changes()))
        .containsExactly("Segments s Arrivals 1: 44", "Segments s Arrivals 2: 27.5");
  }

  @Test
  void roundsFaresToCentsAndSeatsToWholeOnes() {
    apply("Products", RowFilter.ALL, "Fare", "percent", "10");
    apply("Seats", new RowFilter("b2", "", ""), "Seats", "percent", "-10");

    assertThat(told(edited.changes()))
        .containsExactly(
            "Seats B2, standard Seats: 41",
            "Products p Fare 1: 10.99",
            "Products p Fare 2: 16.49",
            "Products q Fare 1: 5.5");
  }

  @Test
  void addsSetsAndRemoves() {
    apply("Segments", RowFilter.ALL, "Arrivals 2", "add", "-2,5");
    apply("Seats", new RowFilter("B1", "", ""), "Blocked", "set", "4");
    apply("Options", new RowFilter("", "", "Cedar"), "", "remove", "");

    assertThat(told(edited.changes()))
        .containsExactly(
            "Seats B1, standard Blocked: 4",
            "Segments s Arrivals 2: 22.5",
            "Segments t Arrivals 2: 2.5",
            "Options t, q Removed");
  }

  @Test
  void refusesArithmeticWithoutNumbers() {
    assertThatThrownBy(() -> apply("Seats", RowFilter.ALL, "Seats", "add", "ten"))
        .hasMessageContaining("\"ten\" is not a number");
    assertThatThrownBy(() -> apply("Seats", RowFilter.ALL, "Cabin", "percent", "10"))
        .hasMessageContaining("Cabin holds no numbers");
    assertThat(edited.changes()).isEmpty();
  }

  private int apply(String table, RowFilter filter, String column, String how, String amount) {
    EditedGrid grid = edited.grid(table);
    List<Integer> rows =
        filter.rowsOf(grid, RowJourneys.in(grid.table(), CompiledScenario.of(BUS)));
    return new BulkChange(column, how, amount).apply(grid, rows, Money.in("EUR"));
  }
}
