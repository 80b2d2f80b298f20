package farebox.server.departure.solve;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.FixedCoaches;
import farebox.engine.sales.Control;
import farebox.engine.sales.Formation;
import farebox.engine.text.Money;
import farebox.server.departure.ActivePlan;
import jakarta.persistence.Embeddable;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The prices and formations that a solve changed. */
public record SolveChanges(List<PriceChange> prices, List<CoachChange> coaches) {
  static final SolveChanges NONE = new SolveChanges(List.of(), List.of());

  /** A null price is a product that is not on sale. */
  public record PriceChange(String product, @Nullable Double before, @Nullable Double after) {}

  /** A train has no formation before the first solve. */
  public record CoachChange(String service, @Nullable Formation before, Formation after) {}

  /** How many prices rose and fell, products opened and closed, and trains changed. */
  @Embeddable
  public record Tally(int raised, int lowered, int opened, int closed, int trainsChanged) {}

  /** A price that moves by less than the currency's smallest unit has not changed. */
  static SolveChanges between(
      CompiledScenario scenario, ActivePlan.@Nullable Prices before, ActivePlan.Prices after) {
    Money money = Money.in(scenario.source().currency());
    var old = new FixedCoaches(before == null ? List.of() : before.coaches());
    return new SolveChanges(
        IntStream.range(0, after.offered().length)
            .mapToObj(
                product ->
                    new PriceChange(
                        scenario.supply().product(product).id(),
                        before == null ? null : onSale(before.offered()[product], money),
                        onSale(after.offered()[product], money)))
            .filter(change -> !Objects.equals(change.before(), change.after()))
            .toList(),
        after.coaches().stream()
            .map(
                train ->
                    new CoachChange(
                        train.service(),
                        old.of(train.service()).orElse(null),
                        new Formation(train.reserved(), train.unreserved())))
            .filter(change -> !change.after().equals(change.before()))
            .toList());
  }

  private static @Nullable Double onSale(double price, Money money) {
    return price == Control.CLOSED ? null : money.rounded(price);
  }

  Tally tally() {
    int raised = 0;
    int opened = 0;
    int closed = 0;
    for (PriceChange change : prices) {
      if (change.before() == null) {
        opened++;
      } else if (change.after() == null) {
        closed++;
      } else if (change.after() > change.before()) {
        raised++;
      }
    }
    return new Tally(
        raised, prices.size() - raised - opened - closed, opened, closed, coaches.size());
  }
}
