package farebox.server.run.view;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.explain.Journey;
import farebox.engine.explain.PriceExplainer;
import farebox.engine.explain.ReportedPrices;
import farebox.engine.explain.SplitTicket;
import farebox.engine.policy.PlanReport;
import farebox.engine.text.NumberText;
import farebox.server.web.PagedTable;
import farebox.server.web.PeriodText;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import java.util.Arrays;
import java.util.List;

/** The planned prices of the policy in focus: searchable, and checked for split tickets. */
public final class PriceListView {
  private static final int JOURNEYS_A_PAGE = 15;

  /** Nobody buys two tickets to save less than this share of the price. */
  private static final double NOTABLE_SAVING = 0.02;

  private final ResultView page;
  private final CompiledScenario scenario;
  private final ReportedPrices prices;
  private final boolean explained;

  public record Row(Journey journey, List<Price> prices) {}

  /** A price, with the address of its explanation; that is empty where there is none. */
  public record Price(String text, String why) {}

  /** The journeys that two shorter tickets undercut. */
  public record Splits(String sentence, PagedTable table) {}

  PriceListView(ResultView page) {
    this.page = page;
    scenario = page.scenario().get();
    PlanReport plan = page.focus().result().plan();
    prices = new ReportedPrices(scenario, plan);
    explained = PriceExplainer.obstacle(scenario, plan).isEmpty();
  }

  static String whyPath(ResultView page, String product, int period) {
    return "%s/why?policy=%s&product=%s&period=%s"
        .formatted(page.path(), page.focus().position(), Query.encode(product), period);
  }

  static String daysOf(CompiledScenario scenario, int period) {
    return PeriodText.of(scenario.horizon().start(period), scenario.horizon().end(period));
  }

  public boolean isExplained() {
    return explained;
  }

  public String search() {
    return page.query().text("search");
  }

  public List<String> periods() {
    return Arrays.stream(prices.periods()).mapToObj(period -> daysOf(scenario, period)).toList();
  }

  public Slice<Row> rows() {
    return Slice.of(
            Journey.matching(scenario.supply(), search()),
            page.query().page("planned"),
            JOURNEYS_A_PAGE)
        .map(
            journey ->
                new Row(
                    journey,
                    Arrays.stream(prices.periods()).mapToObj(at -> price(journey, at)).toList()));
  }

  private Price price(Journey journey, int period) {
    double price = prices.price(journey.product(), period);
    return Double.isFinite(price)
        ? new Price(page.money().price(price), explained ? whyPath(page, journey.id(), period) : "")
        : new Price("Closed", "");
  }

  public String pagePath() {
    return page.focusPath() + "&search=" + Query.encode(search()) + "&planned=";
  }

  public Splits splits() {
    List<SplitTicket> tickets =
        SplitTicket.allIn(scenario.supply(), prices).stream()
            .filter(ticket -> ticket.saving() >= NOTABLE_SAVING * ticket.price())
            .toList();
    long journeys = tickets.stream().map(SplitTicket::product).distinct().count();
    double most = tickets.stream().mapToDouble(SplitTicket::saving).max().orElse(0);
    return new Splits(
        "On %s, two shorter tickets for the same seats cost less than the through one, by up to %s. The simulated customers do not look for that."
            .formatted(NumberText.count(journeys, "journey"), page.money().price(most)),
        PagedTable.of(
            tickets,
            page.query().page("splits"),
            List.of(
                text("Journey", ticket -> nameOf(ticket.product())),
                text("Before departure", ticket -> daysOf(scenario, ticket.period())),
                text("Split at", SplitTicket::at),
                number("Through", ticket -> page.money().price(ticket.price())),
                number("Two tickets", this::parts),
                number("Saving", ticket -> page.money().price(ticket.saving())))));
  }

  private String parts(SplitTicket ticket) {
    return page.money().price(ticket.firstPrice())
        + " + "
        + page.money().price(ticket.secondPrice());
  }

  private String nameOf(String product) {
    return Journey.of(scenario.supply(), scenario.supply().productIndex(product)).name();
  }
}
