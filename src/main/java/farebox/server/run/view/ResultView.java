package farebox.server.run.view;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunResult;
import farebox.engine.text.Money;
import farebox.server.web.LineChart;
import farebox.server.web.Query;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finished run's page. A section is a view class, a method here, and a template in {@code
 * run/section} that {@code run/result.html} includes.
 *
 * @param path the run's address
 * @param scenario read only if a section needs it, since it may be large
 * @param policies the one that earns most first
 */
public record ResultView(
    String path,
    RunTab tab,
    RunResult run,
    Baseline baseline,
    Supplier<CompiledScenario> scenario,
    List<PolicyView<PolicyResult>> policies,
    Query query) {
  public ResultView(
      String path,
      RunTab tab,
      RunResult run,
      Baseline baseline,
      Supplier<CompiledScenario> scenario,
      Query query) {
    this(
        path,
        tab,
        run,
        baseline,
        scenario,
        PolicyView.ranked(run.results(), Money.in(run.currency()), run.replications()),
        query);
  }

  public Money money() {
    return Money.in(run.currency());
  }

  public PolicyView<PolicyResult> best() {
    return policies.get(0);
  }

  /** The policy that the sections about a single policy show. */
  public PolicyView<PolicyResult> focus() {
    int asked = query.number("policy", -1);
    return policies.stream().filter(one -> one.position() == asked).findFirst().orElse(best());
  }

  public List<RunTab> tabs() {
    return Stream.of(RunTab.values())
        .filter(each -> each != RunTab.RISK || spread().isShown())
        .toList();
  }

  /** A tab's address. It keeps the policy in focus, if one was picked. */
  public String pathOf(RunTab other) {
    return path
        + other.suffix()
        + (query.text("policy").isEmpty() ? "" : "?policy=" + focus().position());
  }

  public String tabPath() {
    return path + tab.suffix();
  }

  /** This tab's address with the policy in focus, for more parameters to follow. */
  public String focusPath() {
    return tabPath() + "?policy=" + focus().position();
  }

  /** The address of one of the CSV files about the policy in focus. */
  public String csvPath(String name) {
    return "/api/v1%s/%s.csv?policy=%s"
        .formatted(path, name, Query.encode(focus().result().label()));
  }

  /** A policy's line through the run's times; {@code value} is given each time's place. */
  LineChart.Series lineOverTime(
      PolicyView<PolicyResult> policy, IntFunction<@Nullable Double> value) {
    List<Double> days = run.daysBefore();
    return new LineChart.Series(
        policy.name(),
        policy.colour(),
        IntStream.range(0, days.size())
            .mapToObj(time -> new LineChart.Point(days.get(time), value.apply(time)))
            .toList());
  }

  public VerdictView verdict() {
    return new VerdictView(this);
  }

  public GainView gain() {
    return new GainView(this);
  }

  public SummaryView summary() {
    return new SummaryView(this);
  }

  public CrowdingView crowding() {
    return new CrowdingView(this);
  }

  public TimetableView timetable() {
    return new TimetableView(this);
  }

  public BottlenecksView bottlenecks() {
    return new BottlenecksView(this);
  }

  public PriceListView priceList() {
    return new PriceListView(this);
  }

  public CoachesView coaches() {
    return new CoachesView(this);
  }

  public SeatsView seats() {
    return new SeatsView(this);
  }

  public PlanView plan() {
    return new PlanView(this);
  }

  /** The question alone; its answer has a page of its own. */
  public OffersView offers() {
    return new OffersView(this, List.of(), List.of());
  }

  public PricesView prices() {
    return new PricesView(this);
  }

  public BookingsView bookings() {
    return new BookingsView(this);
  }

  public CustomersView customers() {
    return new CustomersView(this);
  }

  public SpreadView spread() {
    return new SpreadView(this);
  }
}
