package farebox.engine.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import farebox.engine.Sketch;
import farebox.engine.controls.Controls;
import farebox.engine.forecast.SyntheticOperator;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Offers;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.method.Settings;
import farebox.engine.model.Cabin;
import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Pricing from the sales of a synthetic operator, whose customers the model does not know. */
class LearntPricingTest {

  private static final int TODAY = 42;
  private static final PricingRequest USUAL = PricingRequest.in(ZoneOffset.UTC);

  private final SyntheticOperator operator = new SyntheticOperator();

  LearntPricingTest() {
    operator.services = 1;
    operator.seats = 24;
    operator.customers = 55;
  }

  private List<DateControls> price(Scenario line, PricingRequest request, int days) {
    return new NightlyPricing(line, operator.history(TODAY, true), request, Progress.NONE)
        .dates(days, Workers.SERIAL, Progress.NONE);
  }

  private List<DateControls> controls(Scenario line, PricingRequest request, int days) {
    var night = new NightlyPricing(line, operator.history(TODAY, true), request, Progress.NONE);
    return night.controls(night.nextDates(days), Workers.SERIAL, Progress.NONE);
  }

  private static Stream<Controls.Fare> faresOf(List<DateControls> dates, int product) {
    return dates.stream().flatMap(date -> date.controls().byProduct().get(product).stream());
  }

  @Test
  void aDatesControlsDependNeitherOnTheOtherDatesNorOnTheThreads() {
    operator.services = 2;
    Scenario line = operator.line();
    var weekend = new TravelDates(null, null, Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));
    Journeys one = Journeys.ofProduct(line.network().products().get(1).id());
    PricingRequest request =
        USUAL
            .withRules(List.of(FareRule.of(weekend, one, FareRule.Action.STEPS, 2)))
            .withChanges(List.of(new ServiceChange.ExtraSeats("S2", weekend, null, 8)))
            .withBaseline(baseline(TODAY + 2));
    List<DateControls> together;
    try (var workers = new Workers(2)) {
      together =
          new NightlyPricing(line, operator.history(TODAY, true), request, Progress.NONE)
              .dates(8, workers, Progress.NONE);
    }

    var again = new NightlyPricing(line, operator.history(TODAY, true), request, Progress.NONE);

    for (DateControls date : together) {
      assertThat(again.dates(List.of(date.date()), Workers.SERIAL, Progress.NONE))
          .containsExactly(date);
    }
    assertThat(again.controls(again.nextDates(8), Workers.SERIAL, Progress.NONE))
        .map(DateControls::controls)
        .isEqualTo(together.stream().map(DateControls::controls).toList());
  }

  private static BaselineArm baseline(int day) {
    return new BaselineArm(
        "load-steps",
        Settings.DEFAULTS,
        Set.of(new ServiceDate("S1", SyntheticOperator.date(day))));
  }

  @Test
  void inAPriceTestEachServiceIsPricedAsItsOwnPolicyAloneWould() {
    operator.services = 2;
    Scenario line = operator.line();
    DateControls byAuto = price(line, USUAL, 3).get(2);
    DateControls bySteps = price(line, USUAL.with("load-steps", Settings.DEFAULTS), 3).get(2);

    DateControls tested = price(line, USUAL.withBaseline(baseline(TODAY + 2)), 3).get(2);

    assertThat(tested.services())
        .containsExactly(bySteps.services().get(0), byAuto.services().get(1));
    assertThat(tested.controls().byProduct())
        .startsWith(bySteps.controls().byProduct().get(0))
        .endsWith(byAuto.controls().byProduct().get(5))
        .doesNotContain(byAuto.controls().byProduct().get(0));
  }

  @Test
  void aDepartureThatSellsAheadOfTheCalendarIsExpectedToEndAboveItsUsual() {
    operator.seats = 80;

    List<ServiceOutlook> outlooks =
        price(operator.line(), USUAL, 10).stream().map(date -> date.services().get(0)).toList();

    assertThat(outlooks)
        .filteredOn(each -> Math.abs(each.pace() - 1) > 0.05)
        .isNotEmpty()
        .allMatch(each -> each.passengers() > each.usualPassengers() == each.pace() > 1);
  }

  @Test
  void daysWithoutServiceAreNotTakenForDaysWithoutDemand() {
    LocalDate ahead = SyntheticOperator.date(TODAY + 20);
    double usual = price(operator.line(), USUAL, 21).get(20).services().get(0).level();
    var works =
        new TravelDates(
            SyntheticOperator.date(TODAY - 10), SyntheticOperator.date(TODAY + 10), Set.of());
    SalesHistory all = operator.history(TODAY, true);
    SalesHistory.Builder unsold = SalesHistory.builder(all.asOf(), all.sales().timing());
    all.items().forEach(unsold::item);
    Sales sales = all.sales();
    IntStream.range(0, sales.size())
        .filter(row -> !works.contains(LocalDays.date(sales.travelDay(row))))
        .forEach(
            row ->
                unsold.sale(
                    sales.item(row),
                    sales.travelDay(row),
                    sales.bookedAt(row),
                    sales.seats(row),
                    sales.price(row),
                    sales.cancelledAt(row)));
    Offers offers = all.offers();
    IntStream.range(0, offers.size())
        .forEach(
            row ->
                unsold.offer(
                    offers.item(row),
                    offers.travelDay(row),
                    offers.seenAt(row),
                    offers.price(row)));
    var night =
        new NightlyPricing(
            operator.line(),
            unsold.build(),
            USUAL.withChanges(List.of(new ServiceChange.NotRunning("S1", works))),
            Progress.NONE);

    List<DateControls> dates =
        night.dates(List.of(ahead.minusDays(15), ahead), Workers.SERIAL, Progress.NONE);

    assertThat(dates.get(0).controls().byProduct()).allMatch(List::isEmpty);
    assertThat(dates.get(1).services().get(0).level()).isCloseTo(usual, withinPercentage(15));
  }

  @Test
  void faresStayWithinAStepOfTheOnlyOneEverTried() {
    operator.customers = 200;
    operator.seller = (departure, journey, daysLeft) -> 1;
    SyntheticOperator.Journey first = operator.journeys().get(0);

    assertThat(
            faresOf(controls(operator.line(), USUAL, 28), 0)
                .mapToDouble(Controls.Fare::price)
                .max())
        .hasValue(first.fare(2));
    assertThat(faresOf(controls(operator.line(), USUAL.with(GuardRails.NONE), 28), 0))
        .anyMatch(fare -> fare.price() > first.fare(3));
  }

  @Test
  void whereNothingIsKnownOfTheResponseAboutTheStatedShareOfDatesIsVaried() {
    operator.seats = 60;
    operator.seller = (departure, journey, daysLeft) -> 2;
    double any = Double.POSITIVE_INFINITY;
    List<DateControls> plain = controls(operator.line(), USUAL.with(GuardRails.NONE), 100);
    List<DateControls> varied =
        controls(operator.line(), USUAL.with(new GuardRails(any, any, 0.4)), 100);

    assertThat(
            IntStream.range(0, 100).filter(day -> !plain.get(day).equals(varied.get(day))).count())
        .isBetween(25L, 55L);
  }

  @Test
  void aNewServiceIsPricedByTheScenarioAndANewProductAtItsCurrentPrice() {
    SalesHistory sold = operator.history(TODAY, true);
    operator.services = 2;
    Network two = operator.line().network();
    List<Product> products = new ArrayList<>(two.products());
    products.add(
        new Product(
            "New", Cabin.STANDARD, products.get(0).route(), Sketch.fares(30, 50, 70), 50.0));
    Scenario line =
        operator
            .line()
            .withNetwork(new Network(two.services(), two.legs(), products, two.priceRules()));

    var night = new NightlyPricing(line, sold, USUAL.with(GuardRails.NONE), Progress.NONE);
    List<List<Controls.Fare>> fares =
        night.dates(21, Workers.SERIAL, Progress.NONE).get(20).controls().byProduct();

    assertThat(night.notes().get(0).cause()).contains("too few sales of S2");
    assertThat(fares).noneMatch(List::isEmpty);
    assertThat(fares.get(6).get(0).price()).isIn(50.0, 70.0);
  }

  @Test
  void loadStepsAreReadOffTheSalesAndExportedAsTheyStand() {
    operator.seats = 50;
    operator.customers = 130;
    operator.cancelledShare = 0.1;
    operator.seller =
        (departure, journey, daysLeft) -> {
          long byLoad =
              IntStream.of(40, 25, 10).filter(left -> departure.seatsLeft(journey) <= left).count();
          return (int) Math.max(byLoad, daysLeft <= 3 ? 2 : daysLeft <= 14 ? 1 : 0);
        };

    LoadSteps steps = LoadSteps.read(operator.line(), operator.history(150, false));

    assertThat(steps).isEqualTo(new LoadSteps(List.of(0.2, 0.5, 0.8), List.of(14.0, 3.0), 0.2, 1));
    assertThat(
            price(operator.line(), USUAL.with("load-steps", Settings.DEFAULTS), 31)
                .get(30)
                .controls()
                .byProduct()
                .get(0))
        .extracting(Controls.Fare::price)
        .containsExactly(8.0, 10.0, 12.4, 15.2);
  }

  /** Each departure is sold again every night, by the controls of that night and all before it. */
  @Test
  void inAClosedLoopTheControlsEarnMoreThanTheOperatorsRule() {
    int first = TODAY + 10;
    int end = first + 14;
    Map<List<Integer>, Controls> published = new HashMap<>();
    double before = revenue(first, end);
    operator.seller =
        (departure, journey, daysLeft) -> {
          int night = departure.day - (int) Math.ceil(daysLeft) + 1;
          Controls controls = published.get(List.of(night, departure.day));
          if (controls == null) {
            return operator.loadRule(departure, journey, daysLeft);
          }
          double price = controls.price(journey, departure.seatsLeft(journey));
          return IntStream.range(0, SyntheticOperator.STEPS.length)
              .filter(step -> operator.journeys().get(journey).fare(step) == price)
              .findFirst()
              .orElse(-1);
        };
    for (int night = TODAY; night < end; night++) {
      int days = end - Math.max(first, night);
      List<LocalDate> dates =
          IntStream.range(end - days, end).mapToObj(SyntheticOperator::date).toList();
      for (DateControls each :
          new NightlyPricing(operator.line(), operator.history(night, true), USUAL, Progress.NONE)
              .controls(dates, Workers.SERIAL, Progress.NONE)) {
        published.put(List.of(night, end - days + dates.indexOf(each.date())), each.controls());
      }
    }

    assertThat(revenue(first, end) / before).isGreaterThan(1.03);
  }

  private double revenue(int first, int end) {
    return IntStream.range(first, end).mapToDouble(day -> operator.sell(day, 0).revenue()).sum();
  }
}
