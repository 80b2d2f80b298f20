package farebox.server.departure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.live.TableSeller;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Customer;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import farebox.format.booking.Order;
import farebox.format.scenario.ScenarioJson;
import farebox.server.Api;
import farebox.server.clock.TestClock;
import farebox.server.departure.offer.DepartureOffers;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was simulated is what sells. */
@QuarkusTest
class ReplayApiTest {
  private static final double SAME = 1e-6;

  /** A customer's coming, the prices that they saw, and what they bought. */
  private record Visit(double daysLeft, double[] prices, List<Order> orders) {}

  @ParameterizedTest
  @CsvSource({"coach, bl-ed", "two legs, bp-ddlp", "two legs, fixed-price"})
  void aPolicyThatATableHoldsExactlyMeetsTheSimulatorsPricesAndRevenue(String line, String policy) {
    replay(line, policy, scenario -> Fixtures.solve(scenario, policy));
  }

  /** {@code TableRevenueTest} holds what such tables earn against the policy's own control. */
  @ParameterizedTest
  @CsvSource({"two legs, auto", "rising, auto", "two legs, dpd-exact", "train, static-fixed"})
  void anyOtherMeetsThoseOfItsSimulatedTables(String line, String policy) {
    replay(line, policy, scenario -> new TableSeller(scenario, policy));
  }

  private static void replay(
      String line, String policy, Function<CompiledScenario, ControlSource> simulate) {
    String json = Lines.named(line);
    var scenario = CompiledScenario.of(ScenarioJson.read(json.getBytes(StandardCharsets.UTF_8)));
    List<Visit> visits = new ArrayList<>();
    Outcome simulated =
        new Simulator(scenario, Conditions.AS_FORECAST, 1)
            .play(simulate.apply(scenario), 0, recorder(scenario.supply(), visits));
    TestClock clock = TestClock.install();
    var countdown = new DepartureTime(clock.instant().plus(Duration.ofDays(20)));
    OnSale departure =
        OnSale.create(Api.store(json), policy, countdown.departsAt(), ", \"deviationLimit\": 0")
            .settled();

    Instant next = nextSolve(departure);
    for (Visit visit : visits) {
      Instant now = countdown.when(visit.daysLeft());
      while (!next.isAfter(now)) {
        clock.set(next);
        next = nextSolve(departure);
      }
      clock.set(now);
      assertPrices(departure.offers(), visit);
      for (Order order : visit.orders()) {
        departure
            .book(order.reference(), order.product(), order.seats(), order.price())
            .statusCode(201);
        departure.settled();
      }
    }

    assertThat(simulated.tickets()).isGreaterThan(10);
    assertThat(departure.get("").getLong("seatsSold")).isEqualTo(simulated.tickets());
    assertThat(departure.get("").getDouble("revenue")).isCloseTo(simulated.revenue(), within(0.01));
  }

  private static Instant nextSolve(OnSale departure) {
    String next = departure.settled().get("").getString("nextSolveAt");
    return next == null ? Instant.MAX : Instant.parse(next);
  }

  private static void assertPrices(DepartureOffers list, Visit visit) {
    double[] live =
        list.offers().stream()
            .mapToDouble(offer -> Objects.requireNonNullElse(offer.price(), Control.CLOSED))
            .toArray();
    assertThat(live)
        .as("%s days before", visit.daysLeft())
        .containsExactly(visit.prices(), within(SAME));
  }

  private static Observer recorder(Supply supply, List<Visit> visits) {
    return new Observer() {
      @Override
      public void arrived(Customer customer, SegmentDemand segment, SalesDesk desk) {
        double[] prices = new double[supply.productCount()];
        Arrays.setAll(prices, product -> desk.price(product, 1));
        visits.add(new Visit(desk.sales().daysLeft(), prices, new ArrayList<>()));
      }

      @Override
      public void sold(int product, int seats, double price, SalesDesk desk) {
        List<Order> orders = visits.get(visits.size() - 1).orders();
        orders.add(
            new Order(
                visits.size() + "-" + orders.size(), supply.product(product).id(), seats, price));
      }
    };
  }
}
