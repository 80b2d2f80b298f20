package farebox.engine.solver.dp;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.sales.Control;
import farebox.engine.solver.assortment.PriceVectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The optimum of a tiny scenario with slots and no parties, by plain recursion over price lists.
 */
final class BruteForce {

  private record State(int slot, List<Integer> seats, int floor) {}

  private final CompiledScenario scenario;
  private final List<double[]> lists;
  private final List<Integer> periodOfSlot = new ArrayList<>();
  private final Map<State, Double> known = new HashMap<>();

  private BruteForce(CompiledScenario scenario) {
    this.scenario = scenario;
    lists = PriceVectors.all(scenario);
    for (int period = 0; period < scenario.horizon().periodCount(); period++) {
      periodOfSlot.addAll(Collections.nCopies(scenario.horizon().slots(period), period));
    }
  }

  static double optimum(CompiledScenario scenario) {
    List<Integer> seats =
        IntStream.range(0, scenario.supply().resourceCount())
            .mapToObj(scenario.supply()::capacity)
            .toList();
    return new BruteForce(scenario).value(new State(0, seats, 0));
  }

  private double value(State state) {
    if (state.slot() == periodOfSlot.size()) {
      return 0;
    }
    if (!known.containsKey(state)) {
      double nobody = 1 - arrivalChance(periodOfSlot.get(state.slot()));
      double best =
          IntStream.range(0, lists.size())
              .filter(list -> allowed(lists.get(list), state))
              .mapToDouble(list -> valueIfSomeoneComes(list, state))
              .max()
              .orElseThrow();
      known.put(
          state, best + nobody * value(new State(state.slot() + 1, state.seats(), state.floor())));
    }
    return known.get(state);
  }

  private double arrivalChance(int period) {
    return scenario.demand().arrivals(period) / scenario.horizon().slots(period);
  }

  private boolean allowed(double[] prices, State state) {
    return IntStream.range(0, prices.length)
        .allMatch(
            product ->
                prices[product] >= lists.get(state.floor())[product]
                    && (prices[product] == Control.CLOSED
                        || Arrays.stream(scenario.supply().resourcesOf(product))
                            .allMatch(leg -> state.seats().get(leg) > 0)));
  }

  private double valueIfSomeoneComes(int list, State state) {
    int period = periodOfSlot.get(state.slot());
    int floor = scenario.priceRules().neverDecrease() ? list : 0;
    double[] sales = PriceVectors.sales(scenario, period, lists.get(list));
    double unsold = value(new State(state.slot() + 1, state.seats(), floor));
    double value = arrivalChance(period) * unsold;
    for (int product = 0; product < sales.length; product++) {
      if (sales[product] > 0) {
        List<Integer> seats = new ArrayList<>(state.seats());
        Arrays.stream(scenario.supply().resourcesOf(product))
            .forEach(leg -> seats.set(leg, seats.get(leg) - 1));
        double sold = lists.get(list)[product] + value(new State(state.slot() + 1, seats, floor));
        value += sales[product] / scenario.horizon().slots(period) * (sold - unsold);
      }
    }
    return value;
  }
}
