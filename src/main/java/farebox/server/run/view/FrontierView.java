package farebox.server.run.view;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.compiled.Ladder;
import farebox.engine.demand.Frontier;
import farebox.engine.run.JourneyResult;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.PagedTable;
import farebox.server.web.PeriodText;
import farebox.server.web.SelectOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which of a journey's fares are worth offering, in one period or over the whole horizon. */
public final class FrontierView {

  private final ResultView page;
  private final Horizon horizon;
  private final int period;
  private final double[] fares;
  private final double[] demand;
  private final List<Frontier.Step> steps;

  private FrontierView(ResultView page, Horizon horizon, Ladder ladder) {
    this.page = page;
    this.horizon = horizon;
    int asked = page.query().number("period", 0);
    period = asked <= horizon.periodCount() ? asked : 0;
    fares = ladder.fares();
    demand = period == 0 ? ladder.demandLeft(horizon.length()) : ladder.demandIn(period - 1);
    steps = Frontier.of(fares, demand).steps();
  }

  /**
   * Null unless the journey has several fares, and customers who each have a most they would pay.
   */
  static @Nullable FrontierView of(ResultView page, JourneyResult journey) {
    if (journey.fares().size() < 2) {
      return null;
    }
    CompiledScenario scenario = page.scenario().get();
    int product = scenario.supply().productIndex(journey.product());
    return Ladder.existsFor(scenario, product)
        ? new FrontierView(page, scenario.horizon(), new Ladder(scenario, product))
        : null;
  }

  /** Periods count from 1, and 0 is the whole horizon. */
  public List<SelectOption> periods() {
    return IntStream.rangeClosed(0, horizon.periodCount())
        .mapToObj(number -> new SelectOption(number, nameOf(number), number == period))
        .toList();
  }

  private String nameOf(int number) {
    return number == 0
        ? "The whole horizon"
        : PeriodText.of(horizon.start(number - 1), horizon.end(number - 1));
  }

  public int period() {
    return period;
  }

  public String sentence() {
    if (steps.isEmpty()) {
      return "No fare earns anything from these customers.";
    }
    return "%s of its %s fares %s worth offering. With seats to spare, selling at %s earns most."
        .formatted(
            NumberText.whole(steps.size()),
            NumberText.whole(fares.length),
            steps.size() == 1 ? "is" : "are",
            page.money().price(steps.get(steps.size() - 1).fare()));
  }

  public Chart chart() {
    return new FrontierChart(
        "Each fare's expected revenue against the seats that it would sell",
        Axis.count("Seats sold"),
        Axis.money("Revenue", page.money()),
        classes().stream()
            .map(
                at ->
                    new FrontierChart.Fare(
                        page.money().price(fares[at]),
                        demand[at],
                        demand[at] * fares[at],
                        step(at).isPresent()))
            .toList());
  }

  public PagedTable table() {
    Money money = page.money();
    return PagedTable.of(
        classes(),
        page.query().page("fares"),
        List.of(
            text("Fare", at -> money.price(fares[at])),
            number("Would pay it", at -> NumberText.tenths(demand[at])),
            number("Revenue", at -> money.total(demand[at] * fares[at])),
            number(
                "Each extra seat earns",
                at ->
                    step(at)
                        .map(step -> money.price(step.marginalFare()))
                        .orElse("Not efficient"))));
  }

  private List<Integer> classes() {
    return IntStream.range(0, fares.length).boxed().toList();
  }

  private Optional<Frontier.Step> step(int fareClass) {
    return steps.stream().filter(step -> step.fareClass() == fareClass).findFirst();
  }
}
