package farebox.engine.solver.dp;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.assortment.FareMarket;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.text.NumberText;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The dynamic program over the seats of all legs at once; markup-only where prices may not fall.
 * Parts of the network that share no market are solved apart.
 */
public final class ExactProgram {

  private static final double MAX_STATES = 1e6;
  private static final double MAX_NANOS = 120e9;

  /** The control looks at every price list at every request. */
  private static final double MAX_PRICE_LISTS = 4096;

  private static final double FINEST_STEP = 0.01;
  private static final double COARSEST_STEP = 0.1;

  /** With less effort than this, steps may be coarser still. Prices hardly change by it. */
  private static final double HURRIED_EFFORT = 0.05;

  private static final double HURRIED_STEP = 0.25;
  private static final double WANTED_NANOS = 1e9;
  private static final double MARKUP_NANOS_PER_PRODUCT = 6;

  /** The seat values, the optimal control, and the revenue that it expects. */
  public record Solution(Valuation valuation, ControlSource controls, double value) {}

  private final Problem problem;
  private final FareMarkets markets;
  private final Parties parties;
  private final boolean markupOnly;
  private final List<Block> parts;

  /** Quick: it only measures the problem. The scenario has fixed seats and fare lists. */
  public ExactProgram(Problem problem) {
    this.problem = problem;
    markets = new FareMarkets(problem.scenario());
    parties = Parties.asForecast(problem.scenario().demand());
    markupOnly = problem.scenario().priceRules().neverDecrease();
    parts =
        Arrays.stream(markets.independentParts())
            .map(resources -> new Block(problem, markets, resources))
            .toList();
  }

  /** Why a scenario cannot be solved exactly; empty if it can. */
  public static Optional<String> obstacle(CompiledScenario scenario) {
    return Requirement.firstUnmet(scenario, Requirement.FIXED_SEATS, Requirement.FARES)
        .or(() -> new ExactProgram(Problem.fromStart(scenario)).tooLarge());
  }

  /** Whether a problem can be solved exactly in about so many seconds, judging by its size. */
  public static boolean takesAtMost(double seconds, Problem problem) {
    if (Requirement.firstUnmet(problem.scenario(), Requirement.FIXED_SEATS, Requirement.FARES)
        .isPresent()) {
      return false;
    }
    var program = new ExactProgram(problem);
    return program.tooLarge().isEmpty() && program.work() <= seconds * 1e9;
  }

  private Optional<String> tooLarge() {
    String state = markupOnly ? "seats left and fares reached" : "seats left";
    String start = "It would follow " + count(states()) + " combinations of " + state;
    if (states() > MAX_STATES) {
      return Optional.of(start + ", and can hold " + count(MAX_STATES) + ".");
    }
    double lists = parts.stream().mapToDouble(this::priceLists).max().orElse(1);
    if (lists > MAX_PRICE_LISTS) {
      return Optional.of(start + ", with " + count(lists) + " price lists to weigh in each.");
    }
    if (work() > MAX_NANOS) {
      double steps = parts.stream().mapToDouble(part -> steps(part).count()).max().orElse(0);
      return Optional.of(start + " through " + count(steps) + " steps, which would take too long.");
    }
    return Optional.empty();
  }

  private static String count(double number) {
    if (number < 1e15) {
      return NumberText.whole(number);
    }
    return "more than 10^" + (int) Math.log10(Math.min(number, Double.MAX_VALUE));
  }

  private double priceLists(Block part) {
    return markupOnly ? PriceLists.countFor(part) : 1;
  }

  private double states(Block part) {
    return part.size() * priceLists(part);
  }

  private double states() {
    return parts.stream().mapToDouble(this::states).sum();
  }

  private double workPerStep(Block part) {
    if (!markupOnly) {
      return new BlockProgram(part, parties).workPerStep();
    }
    int products = part.markets().stream().mapToInt(FareMarket::size).sum();
    return states(part) * parties.count() * (products + 1) * MARKUP_NANOS_PER_PRODUCT;
  }

  private TimeSteps steps(Block part) {
    double step =
        workPerStep(part) * part.parties() * parts.size() / (WANTED_NANOS * problem.effort());
    double coarsest = problem.effort() < HURRIED_EFFORT ? HURRIED_STEP : COARSEST_STEP;
    return part.steps(Math.max(FINEST_STEP, Math.min(coarsest, step)));
  }

  private double work() {
    return parts.stream().mapToDouble(part -> workPerStep(part) * steps(part).count()).sum();
  }

  /**
   * Whether no policy can expect more than the solution's value. That fails if a search may have
   * missed an offer, or if a party that is quoted seat by seat was held to one price.
   */
  public boolean givesBound() {
    CompiledScenario scenario = problem.scenario();
    return markupOnly
        ? !scenario.demand().hasParties() || Requirement.LOGIT.isMet(scenario)
        : markets.areExact();
  }

  public Solution solve() {
    return markupOnly ? solveMarkups() : solveFreely();
  }

  private Solution solveFreely() {
    SalesState sales = problem.sales();
    var none =
        OutsideCosts.constant(new double[problem.scenario().supply().resourceCount()], sales);
    double allStates = states();
    List<ValueTable> tables = new ArrayList<>();
    double value = 0;
    for (Block part : parts) {
      ValueTable table =
          new BlockProgram(part, parties)
              .solve(steps(part), none, allStates, problem.workers(), progress(tables.size()));
      value += table.startValue(part.state(sales::seatsLeft));
      tables.add(table);
    }
    Valuation valuation = Valuation.sumOf(markets, tables);
    return new Solution(
        valuation,
        state -> new BestOfferControl(valuation, parties, BestOfferControl.Rule.BEST_NOW, state),
        value);
  }

  private Solution solveMarkups() {
    double allStates = states();
    List<MarkupProgram> programs = new ArrayList<>();
    for (Block part : parts) {
      programs.add(
          new MarkupProgram(part, parties, steps(part), allStates, progress(programs.size())));
    }
    int products = problem.scenario().supply().productCount();
    return new Solution(
        Valuation.sumOf(markets, programs),
        sales -> new MarkupControl(programs, products, sales),
        programs.stream().mapToDouble(part -> part.startValue(problem.sales()::seatsLeft)).sum());
  }

  private Progress progress(int part) {
    return problem.progress().part(part / (double) parts.size(), (part + 1.0) / parts.size());
  }
}
