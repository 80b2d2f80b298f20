package farebox.format.timetable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Cabin;
import farebox.engine.model.Demand;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Leg;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Product;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.timetable.Itinerary;
import farebox.engine.timetable.Purpose;
import farebox.engine.timetable.ServiceDay;
import farebox.engine.timetable.SizedMarket;
import farebox.engine.timetable.StationPair;
import farebox.engine.timetable.Trip;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimetableImportTest {
  /** Two synthetic trains that meet at Fir, under the headings of Hohberger's Table 17. */
  private static final Path SCHEDULE = Path.of("src/test/resources/format/schedule.csv");

  private static final ImportRequest PLAIN =
      ImportRequest.DEFAULTS
          .with(ImportField.FARES, "Cabin,Km,Lowest,Fallback,Highest\nsecond,0,5,10,50")
          .with(ImportField.SEATS, "Train type;Cabin;Seats\nICE;second;300\n;second;100")
          .with(ImportField.COEFFICIENTS, "Attribute,Value\nconstant,1\nprice,-0.1\nchanges,-0.5");

  private static ServiceDay feed(ImportRequest request) {
    return TimetableImport.of(
            "feed.zip",
            TimetableFile.read("feed.zip", Feeds.with(), null),
            request,
            Workers.SERIAL,
            Progress.NONE)
        .day();
  }

  @Test
  void aScheduleGivesItsDirectItinerariesAndThoseWithAChange() {
    ServiceDay day =
        TimetableImport.of(
                "schedule.csv",
                TimetableFile.read(SCHEDULE, null),
                ImportRequest.DEFAULTS,
                Workers.SERIAL,
                Progress.NONE)
            .day();

    // 15 pairs of stops on one train, 10 on the other, and 5 origins for the 2 stops after Fir.
    assertThat(day.itineraryCount()).isEqualTo(15 + 10 + 5 * 2);
    assertThat(day.markets())
        .filteredOn(market -> market.name().equals("Ash – Maple"))
        .flatExtracting(StationPair::itineraries)
        .extracting(Itinerary::travelTime, Itinerary::waitingTime, Itinerary::km)
        .containsExactly(tuple(340, 12, 640.0));
    Scenario scenario = day.scenario();
    assertThat(scenario.name()).endsWith("(synthetic demand)");
    assertThat(scenario.network().legs().subList(2, 4))
        .extracting(leg -> leg.cabins().get(1).seats())
        .containsExactly(80, 120);
    assertThat(scenario.network().priceRules().cabinGaps())
        .containsExactly(new PriceRules.CabinGap("second", "first", 10));
  }

  @Test
  void aScheduleMayPassMidnightAndSaysWhatItLacks() {
    TimetableFile file =
        TimetableFile.read(
            "night.csv",
            "Train,Station,Arrival,Departure\nN1,Ash,,23:30\nN1,Birch,0:20,0:25\nN1,Cedar,6:00,"
                .getBytes(UTF_8),
            null);

    assertThat(file.timetable().trips().get(0).calls())
        .extracting(Trip.Call::arrives)
        .containsExactly(1410, 1460, 1800);
    assertThat(file.warnings().toString()).contains("row 3", "the next day", "has no distances");
  }

  /** At a fare of 10 the train is as good as staying away, so half of Ash – Birch travel. */
  @Test
  void theMarketsThatAreNotPricedBlockSeats() {
    Scenario scenario =
        feed(PLAIN
                .with(ImportField.TOP, "1")
                .with(ImportField.MARKETS, "From,To,Customers\nAsh,Dogwood,200\nash,birch,80"))
            .scenario();

    assertThat(scenario.name()).doesNotContain("synthetic");
    assertThat(scenario.network().products())
        .extracting(Product::id)
        .containsExactly("Ash – Dogwood 8:00 second");
    assertThat(scenario.network().legs())
        .flatExtracting(Leg::cabins)
        .containsExactly(
            new Cabin("second", 300, 40), new Cabin("second", 300, 0), new Cabin("second", 100, 0));
    assertThat(scenario.forecast().segments())
        .extracting(Segment::id)
        .containsExactly(
            "Ash – Dogwood/6/all",
            "Ash – Dogwood/7/all",
            "Ash – Dogwood/8/all",
            "Ash – Dogwood/9/all");
    assertThat(CompiledScenario.of(scenario).expectedCustomers()).isCloseTo(200, within(0.01));
    assertThat(
            ((Demand.Logit) scenario.forecast().segments().get(0).demand())
                .options()
                .get(0)
                .utility())
        .isEqualTo(0.5);
  }

  @Test
  void theGravityModelFillsTheShareOfSeatsAskedFor() {
    ServiceDay day =
        feed(PLAIN.with(ImportField.COEFFICIENTS, "Attribute,Value\nconstant,1\nprice,-0.1"));

    double seatsTaken =
        day.ranked().stream()
            .mapToDouble(
                sized ->
                    sized.customers()
                        / 2
                        * (sized.market().name().matches("Ash – (Cedar|Dogwood)") ? 2 : 1))
            .sum();
    assertThat(seatsTaken).isCloseTo(0.25 * 700, within(1e-6));
  }

  @Test
  void onlyChosenStationsArePricedAndExcludedPairsAreNotSold() {
    ServiceDay day =
        feed(
            PLAIN
                .with(ImportField.STATIONS, "Ash\nBirch\nCedar")
                .with(ImportField.EXCLUDED, "From,To\nBirch,Ash"));

    assertThat(day.ranked())
        .hasSize(4)
        .filteredOn(SizedMarket::priced)
        .extracting(sized -> sized.market().name())
        .containsExactlyInAnyOrder("Ash – Cedar", "Birch – Cedar");
  }

  @Test
  void faresOfACabinThatNoTrainHasAreNamed() {
    ServiceDay day =
        feed(PLAIN.with(ImportField.FARES, PLAIN.get(ImportField.FARES) + "\nsecnod,500,20,40,90"));

    assertThat(day.warnings().toString()).contains("No train has seats in the cabin \"secnod\"");
  }

  @Test
  void cabinsMatchWhateverTheirPunctuationAndRemarksAreNoPurpose() {
    ServiceDay day =
        feed(
            PLAIN
                .with(ImportField.SEATS, "Cabin,Seats\nSecond.,70")
                .with(ImportField.COEFFICIENTS, "Attribute,Value,Remarks\nprice,-0.1,checked"));

    assertThat(day.settings().purposes()).extracting(Purpose::name).containsExactly("all");
    assertThat(day.scenario().network().legs().get(0).cabins().get(0).seats()).isEqualTo(70);
  }

  @Test
  void coefficientsComeFromChoices() {
    String choices =
        "observation,alternative,chosen,cost\n1,a,1,0\n1,b,0,1\n2,a,1,0\n2,b,0,1\n3,a,0,0\n3,b,1,1";

    ServiceDay day =
        feed(PLAIN.withFile(ImportField.COEFFICIENTS, "survey.csv", choices.getBytes(UTF_8)));

    assertThat(day.settings().purposes().get(0).of(Purpose.Attribute.PRICE))
        .isCloseTo(-Math.log(2), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "STATIONS | Brich | Did you mean \"Birch\"",
        "MAX_CHANGE | 2 | from 5 to",
        "COEFFICIENTS | Attribute,Value/price,0.1 | below 0",
        "COEFFICIENTS | Attribute,Value/price,-1/chnges,1 | coefficients, row 3, column A",
        "SEATS | Cabin,Seats/sleeper,20 | has seats but no fares",
        "SEATS | Type,Cabin,Seats/ICE,second,20 | \"IC\" has no seats",
        "MARKETS | From,To,Customers/Ash,Birch,many | is not a number"
      })
  void aWrongSettingIsNamed(ImportField field, String text, String message) {
    assertThatThrownBy(() -> feed(PLAIN.with(field, text.replace('/', '\n'))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
