package farebox.server.scenario.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.server.web.FormDocument;
import farebox.server.web.LineChart;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuideTest {
  private static final double PRICE = 39.5;

  private final MultivaluedMap<String, String> typed = new MultivaluedHashMap<>();

  @BeforeEach
  void describeALine() {
    typed.put("listed", List.of("Ash", "Birch", "Cedar"));
    type("name=Coast|stations=Ash\r\nBirch\r\n\r\n Cedar |unreserved=25%");
    type("train.1=Early|seats.1=200|coachSeats.1=50|coaches.1=6|coachCost.1=300|popularity.1=3");
    type("train.2=Late|seats.2=100|coachSeats.2=50|coaches.2=4|coachCost.2=300");
    type("price.0.2=€ 39,50|passengers.0.2=1,200|lateShare.0.2=30");
    type("earlyElasticity.0.2=-1.8|lateElasticity.0.2=0.4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"seats", "coaches"})
  void reproducesThePassengersAndElasticitiesTypedIn(String capacity) {
    type("capacity=" + capacity);
    CompiledScenario scenario = CompiledScenario.of(scenario());

    assertThat(passengers(scenario, 0, PRICE)).isCloseTo(840, withinPercentage(1e-3));
    assertThat(passengers(scenario, 1, PRICE)).isCloseTo(360, withinPercentage(1e-3));
    assertThat(elasticity(scenario, 0)).isCloseTo(-1.8, withinPercentage(1e-3));
    assertThat(elasticity(scenario, 1)).isCloseTo(-0.4, withinPercentage(1e-3));
  }

  @Test
  void splitsPassengersByPopularityAndReservation() {
    type("capacity=coaches");
    double[] sales = sales(CompiledScenario.of(scenario()), 0, PRICE);

    // A quarter of 840 go unreserved, and the rest split 3 to 1.
    assertThat(sales).containsExactly(new double[] {472.5, 157.5, 210}, Offset.offset(1e-3));
  }

  @Test
  void previewsTheDemandThatIsSimulated() {
    CompiledScenario scenario = CompiledScenario.of(scenario());
    var chart =
        (LineChart) LinePreview.of(new GuideForm(new FormDocument(typed))).orElseThrow().chart();

    assertThat(chart.lines().get(0).points())
        .isNotEmpty()
        .allSatisfy(
            point ->
                assertThat(point.value())
                    .isCloseTo(
                        passengers(scenario, 0, point.at()) + passengers(scenario, 1, point.at()),
                        withinPercentage(1e-3)));
  }

  @Test
  void makesFaresOfTodaysPrice() {
    assertThat(scenario().network().products().get(0).pricing())
        .isEqualTo(new Pricing.Range(19.75, 79));
    type("pricing=fares|fares=100, 75%; 133");
    assertThat(scenario().network().products().get(0).pricing())
        .isEqualTo(new Pricing.Fares(List.of(29.63, 39.5, 52.54)));
  }

  @Test
  void takesFaresInMoneyAsTheyAreTyped() {
    type("pricing=money|fareList.0.2=€19,99, 39.50; 49.99");

    Product product = scenario().network().products().get(0);

    assertThat(product.pricing()).isEqualTo(new Pricing.Fares(List.of(19.99, 39.5, 49.99)));
    assertThat(product.currentPrice()).isEqualTo(PRICE);
    type("fareList.0.2=19.99 49.99");
    assertThatThrownBy(this::scenario).hasMessageContaining("not one of this journey's fares");
  }

  @Test
  void refusesMoneyTypedAsPercentages() {
    type("pricing=fares|fares=9.99 14.99 39.99");

    assertThatThrownBy(this::scenario).hasMessageContaining("A list of fares in money");
  }

  @Test
  void runsAServiceBackWithItsOwnTimesAndPassengers() {
    type("leaves.1=8:15|leaves.2=23:30|direction.2=back|passengersBack.0.2=100");
    assertThatThrownBy(this::scenario).hasMessageContaining("0 numbers for 2 legs");
    type("minutes=40, 25");

    Scenario scenario = scenario();

    assertThat(scenario.network().legs())
        .extracting(leg -> leg.from() + " " + leg.departs() + " " + leg.to() + " " + leg.arrives())
        .containsExactly(
            "Ash 8:15 Birch 8:55",
            "Birch 8:55 Cedar 9:20",
            "Cedar 23:30 Birch 23:55",
            "Birch 23:55 Ash 24:35");
    assertThat(scenario.network().products())
        .extracting(Product::id)
        .containsExactly("Ash-Cedar/Early", "Cedar-Ash/Late");
    // Twice as many look as buy, and 30 % of them come late.
    assertThat(scenario.forecast().segments().get(1).arrivals()).containsExactly(140.0, 60.0);
  }

  @Test
  void keepsAJourneysFiguresWhenStationsAreAddedMovedOrRespelt() {
    assertThat(soldWith("Alder\nAsh\nBirch\nCedar")).containsExactly("Ash – Cedar");
    assertThat(soldWith("Cedar\nBirch\nAsh")).containsExactly("Cedar – Ash");
    assertThat(soldWith("Ash\nBirch\nCedar Park")).containsExactly("Ash – Cedar Park");
    assertThat(soldWith("Ash\nBirch")).isEmpty();
  }

  @Test
  void namesEveryFaultyField() {
    type("currency=euro|train.2=Early|seats.1=20.5|lateDays=60|passengers.0.1=10");

    assertThatThrownBy(this::scenario)
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            e ->
                assertThat(e.faults())
                    .extracting(Fault::place)
                    .containsExactly(
                        "Currency",
                        "Seats of service 1",
                        "Name of service 2",
                        "Days that count as late",
                        "Today's price, Ash – Birch"));
  }

  private List<String> soldWith(String stations) {
    type("stations=" + stations);
    return new GuideForm(new FormDocument(typed))
        .journeys().stream().filter(row -> !row.isBlank()).map(JourneyRow::title).toList();
  }

  private void type(String fields) {
    for (String field : fields.split("\\|")) {
      typed.putSingle(field.split("=")[0], field.split("=")[1]);
    }
  }

  private Scenario scenario() {
    return new GuideReader(new GuideForm(new FormDocument(typed))).scenario().scenario();
  }

  private static double elasticity(CompiledScenario scenario, int period) {
    double step = 1e-5;
    double dearer = passengers(scenario, period, PRICE * Math.exp(step));
    double cheaper = passengers(scenario, period, PRICE * Math.exp(-step));
    return Math.log(dearer / cheaper) / (2 * step);
  }

  private static double passengers(CompiledScenario scenario, int period, double price) {
    return Arrays.stream(sales(scenario, period, price)).sum();
  }

  private static double[] sales(CompiledScenario scenario, int period, double price) {
    SegmentDemand demand = scenario.demand().segment(0);
    double[] prices = new double[scenario.supply().productCount()];
    Arrays.fill(prices, price);
    double[] chances = new double[demand.products().length];
    demand.shares(period, prices, chances);
    return Arrays.stream(chances).map(chance -> chance * demand.arrivals(period)).toArray();
  }
}
