package farebox.server.line.publication;

import farebox.engine.live.Pins;
import farebox.engine.model.Fault;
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
import farebox.server.line.ledger.LineHistory;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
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
  private final Departures departures;

  LinePricing(LineHistory history, Departures departures) {
    this.history = history;
    this.departures = departures;
  }

  /** A fitted model that is ready to price, with the remarks on its sales. */
  public record Prepared(NightlyPricing night, List<Fault> notes) {}

  public Prepared prepare(
      Line line, long revisionId, Instant time, long loggedVersion, Progress progress) {
    SalesExport ledger =
        history.read(line, revisionId, time, loggedVersion, progress.part(0, READING));
    LineSettings settings = line.settings();
    PolicyChoice policy = line.policy();
    var request =
        new PricingRequest(
            policy.id(),
            policy.settings(),
            settings.rails(),
            settings.model().settings(ledger.history()),
            line.timeZone());
    PricingRequest adjusted =
        QuarkusTransaction.joiningExisting().call(() -> adjusted(request, line, time));
    var night =
        new NightlyPricing(
            departures.scenario(revisionId).source(),
            ledger.history(),
            adjusted,
            progress.part(READING, 1));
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
