package farebox.engine.solver.assortment;

import farebox.engine.compiled.Horizon;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.lp.LinearProgram;
import farebox.engine.solver.lp.LinearSolution;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The choice-based deterministic linear program (CDLP), by column generation (Miranda Bront et al.,
 * 2009). A column is one market's best offers, in all periods, at one set of bid prices; the
 * program shares each market's time among its columns. It so has a row for each resource and each
 * market, however many periods there are.
 */
public final class ChoiceProgram {

  private static final int MAX_ROUNDS = 500;
  private static final double MIN_GAIN = 1e-9;

  /** The offers that are best at these costs, made for this share of every period. */
  public record TimeShare(double[] routeCosts, double share) {}

  /**
   * A solved program.
   *
   * @param value what the seats are worth at the bid prices, and the markets' margins over them
   * @param timeShares by market; it is closed for the rest of the time
   */
  public record Solution(double value, double[] bidPrices, List<List<TimeShare>> timeShares) {}

  private record Column(int market, double[] routeCosts, double revenue, double[] seats) {}

  private final FareMarkets markets;
  private final int[] seatsLeft;
  private final double[] sharesLeft;
  private final LinearProgram program = new LinearProgram();
  private final List<Column> columns = new ArrayList<>();

  private ChoiceProgram(FareMarkets markets, SalesState sales) {
    this.markets = markets;
    Horizon horizon = markets.scenario().horizon();
    seatsLeft =
        IntStream.range(0, markets.scenario().supply().resourceCount())
            .map(sales::seatsLeft)
            .toArray();
    sharesLeft = new double[horizon.periodCount()];
    Arrays.setAll(sharesLeft, period -> horizon.shareLeft(period, sales.daysLeft()));
    Arrays.stream(seatsLeft).forEach(program::addRow);
    markets.stream().forEach(market -> program.addRow(1));
  }

  public static Solution solve(FareMarkets markets, SalesState sales, Progress progress) {
    return new ChoiceProgram(markets, sales).generateColumns(progress);
  }

  private Solution generateColumns(Progress progress) {
    var master =
        new LinearSolution(0, new double[0], new double[seatsLeft.length + markets.count()]);
    for (int round = 1; ; round++) {
      progress.report(round / (round + 10.0));
      int known = columns.size();
      double[] bidPrices = Arrays.copyOf(master.duals(), seatsLeft.length);
      double value = addBestColumns(bidPrices, master.duals());
      boolean closed = value - master.objective() <= MIN_GAIN * value;
      if (closed || columns.size() == known || round == MAX_ROUNDS) {
        return new Solution(Math.max(value, master.objective()), bidPrices, timeShares(master));
      }
      master = program.solve();
    }
  }

  /** Returns the value of the dual at these bid prices, which is a bound at any round. */
  private double addBestColumns(double[] bidPrices, double[] duals) {
    double[] costs = bidPrices.clone();
    double value = 0;
    for (int resource = 0; resource < costs.length; resource++) {
      value += bidPrices[resource] * seatsLeft[resource];
      costs[resource] = seatsLeft[resource] == 0 ? FareMarket.SOLD_OUT : bidPrices[resource];
    }
    List<List<Column>> known = byMarket();
    for (int index = 0; index < markets.count(); index++) {
      FareMarket market = markets.get(index);
      double[] routeCosts = market.routeCosts(costs);
      Column column = bestColumn(market, routeCosts);
      double margin = margin(column, routeCosts);
      double toBeat =
          known.get(index).stream()
              .mapToDouble(other -> margin(other, routeCosts))
              .reduce(duals[seatsLeft.length + index], Math::max);
      value += margin;
      if (margin > toBeat + MIN_GAIN * column.revenue()) {
        add(market, column);
      }
    }
    return value;
  }

  private List<List<Column>> byMarket() {
    List<List<Column>> lists =
        markets.stream().<List<Column>>map(any -> new ArrayList<>()).toList();
    columns.forEach(column -> lists.get(column.market()).add(column));
    return lists;
  }

  private static double margin(Column column, double[] routeCosts) {
    double margin = column.revenue();
    for (int route = 0; route < routeCosts.length; route++) {
      margin -= column.seats()[route] * routeCosts[route];
    }
    return margin;
  }

  private Column bestColumn(FareMarket market, double[] routeCosts) {
    var offer = new OfferSet(market);
    double revenue = 0;
    double[] seats = new double[market.routeCount()];
    for (int period = 0; period < sharesLeft.length; period++) {
      if (sharesLeft[period] > 0) {
        market.offerSets(period).findBest(routeCosts, offer);
        revenue += sharesLeft[period] * offer.revenue();
        for (int route = 0; route < seats.length; route++) {
          seats[route] += sharesLeft[period] * offer.seats(route);
        }
      }
    }
    return new Column(market.index(), routeCosts, revenue, seats);
  }

  private void add(FareMarket market, Column column) {
    int[] resources = market.resources();
    int[] rows = Arrays.copyOf(resources, resources.length + 1);
    double[] uses = new double[rows.length];
    rows[resources.length] = seatsLeft.length + market.index();
    uses[resources.length] = 1;
    for (int route = 0; route < market.routeCount(); route++) {
      for (int resource : market.route(route)) {
        uses[Arrays.binarySearch(resources, resource)] += column.seats()[route];
      }
    }
    int[] used = IntStream.range(0, rows.length).filter(at -> uses[at] > 0).toArray();
    program.addColumn(
        column.revenue(),
        LinearProgram.UNLIMITED,
        Arrays.stream(used).map(at -> rows[at]).toArray(),
        Arrays.stream(used).mapToDouble(at -> uses[at]).toArray());
    columns.add(column);
  }

  private List<List<TimeShare>> timeShares(LinearSolution master) {
    List<List<TimeShare>> timeShares =
        markets.stream().<List<TimeShare>>map(any -> new ArrayList<>()).toList();
    for (int at = 0; at < master.amounts().length; at++) {
      Column column = columns.get(at);
      if (master.amounts()[at] > MIN_GAIN) {
        timeShares
            .get(column.market())
            .add(new TimeShare(column.routeCosts(), master.amounts()[at]));
      }
    }
    return timeShares;
  }
}
