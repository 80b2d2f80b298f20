package farebox.server.line.publication;

import farebox.engine.live.Pins;
import farebox.engine.model.Fault;
import farebox.engine.model.Scenario;
import farebox.engine.run.PolicyChoice;
import farebox.engine.season.FareRule;
import farebox.engine.season.Journeys;
import farebox.engine.season.NightlyPricing;
import farebox.engine.season.PricingRequest;
import farebox.engine.season.TravelDates;
import farebox.engine.work.Progress;
import farebox.format.sales.SalesExport;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.line.Adjustments;
import farebox.server.line.Line;
import farebox.server.line.LineSettings;
import farebox.server.line.PriceTest;
import farebox.server.line.ledger.LineHistory;
import farebox.server.line.ledger.LineRivals;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Prepares the pricing of a line from its ledger and its adjustments, as {@code price} does from
 * files.
 */
@ApplicationScoped
public class LinePricing {

  /** The share of the preparation that reading the ledger takes. */
  private static final double READING = 0.5;

  private final LineHistory history;
  private final LineRivals rivals;
  private final Departures departures;

  LinePricing(LineHistory history, LineRivals rivals, Departures departures) {
    this.rivals = rivals;
    this.history = history;
    this.departures = departures;
  }

  /** A fitted model that is ready to price, with the remarks on its sales. */
  public record Prepared(NightlyPricing night, List<Fault> notes) {}

  /** As a pricing that began now would be. */
  public Prepared prepare(Line line, long revisionId, Instant now, Progress progress) {
    long logged = QuarkusTransaction.joiningExisting().call(() -> loggedVersion(line, now));
    return prepare(line, revisionId, now, logged, progress);
  }

  /**
   * The line learns from the versions of earlier days. Those of today would make each upload a
   * further night to the guard rails. But prices that never fall bind once they have been fetched.
   */
  long loggedVersion(Line line, Instant now) {
    LocalDate today = line.today(now);
    long beforeToday =
        PricedDates.versionAt(
            line, today.atStartOfDay(line.timeZone()).toInstant().minusNanos(1000));
    boolean neverDecrease =
        departures.scenario(Adjustments.of(line).revisionOn(today)).priceRules().neverDecrease();
    return neverDecrease ? Math.max(beforeToday, line.fetchedVersion()) : beforeToday;
  }

  Prepared prepare(
      Line line, long revisionId, Instant time, long loggedVersion, Progress progress) {
    SalesExport ledger =
        history.read(line, revisionId, time, loggedVersion, progress.part(0, READING));
    LineSettings settings = line.settings();
    PolicyChoice policy = line.policy();
    Scenario scenario = departures.scenario(revisionId).source();
    var request =
        new PricingRequest(
            policy.id(),
            policy.settings(),
            settings.rails(),
            settings.model().settings(ledger.history()).withRivalFares(rivals.all(line)),
            line.timeZone());
    PricingRequest adjusted =
        QuarkusTransaction.joiningExisting()
            .call(
                () ->
                    adjusted(request, line, time)
                        .withBaseline(
                            PriceTest.baseline(line, line.today(time), scenario.network())));
    var night = new NightlyPricing(scenario, ledger.history(), adjusted, progress.part(READING, 1));
    return new Prepared(
        night, Stream.concat(night.notes().stream(), ledger.notes().stream()).toList());
  }

  /** A departure's pins come last, so that they outweigh any rule. */
  private static PricingRequest adjusted(PricingRequest request, Line line, Instant time) {
    Adjustments adjustments = Adjustments.of(line);
    Stream<FareRule> pins =
        Departure.<Departure>stream(
                "lineId = ?1 and travelDate >= ?2 order by travelDate", line.id(), line.today(time))
            .flatMap(
                departure -> departure.pins().all().stream().map(pin -> asRule(departure, pin)));
    return request
        .withRules(Stream.concat(adjustments.rules().stream(), pins).toList())
        .withChanges(adjustments.changes());
  }

  private static FareRule asRule(Departure departure, Pins.Pin pin) {
    TravelDates date = TravelDates.on(Objects.requireNonNull(departure.travelDate()));
    Journeys product = Journeys.ofProduct(pin.product());
    return pin.price() == null
        ? FareRule.of(date, product, FareRule.Action.CLOSE, 0)
        : FareRule.of(date, product, FareRule.Action.PIN, pin.price());
  }
}
