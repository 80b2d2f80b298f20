package farebox.server.departure.page;

import farebox.engine.text.Money;
import farebox.server.clock.Timekeeper;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.PlanInForce;
import farebox.server.departure.Plans;
import farebox.server.departure.booking.Bookings;
import farebox.server.departure.offer.LiveOffers;
import farebox.server.scenario.Revision;
import farebox.server.web.FormDocument;
import farebox.server.web.PagedTable;
import farebox.server.web.Query;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A departure's page.
 *
 * @param standing null until a solve has succeeded
 */
public record DepartureView(
    DepartureRow row,
    @Nullable StandingView standing,
    OnSaleView offers,
    HistoryView history,
    OverrideForms forms) {

  public PagedTable legs() {
    return Objects.requireNonNull(standing).legs(offers.query().page("legs"));
  }

  public PagedTable coaches() {
    return Objects.requireNonNull(standing).coaches(offers.query().page("trains"));
  }

  /** Gathers all that the page shows. */
  @Singleton
  static class Source {
    private static final int FORECASTS = 20;
    private static final String SAME_NETWORK =
        "network = ?1 and currency = ?2 and id <> ?3 and number = scenario.latestRevision and not scenario.archived order by id desc";

    private final Departures departures;
    private final Plans plans;
    private final LiveOffers offers;
    private final Bookings bookings;
    private final Timekeeper clock;

    Source(
        Departures departures,
        Plans plans,
        LiveOffers offers,
        Bookings bookings,
        Timekeeper clock) {
      this.departures = departures;
      this.plans = plans;
      this.offers = offers;
      this.bookings = bookings;
      this.clock = clock;
    }

    DepartureView view(long id, Query query, FormDocument refused) {
      Departure departure = departures.find(id);
      Revision revision = departure.revision();
      Instant now = clock.now();
      return new DepartureView(
          new DepartureRow(departure, now),
          plans.of(departure).map(plan -> standing(departure, plan, now)).orElse(null),
          new OnSaleView(
              offers.look(departure), departure.pins(), Money.in(revision.currency()), query),
          HistoryView.of(id, bookings, query),
          new OverrideForms(
              departure,
              departures.scenario(revision.id()).supply(),
              Revision.find(SAME_NETWORK, revision.network(), revision.currency(), revision.id())
                  .page(0, FORECASTS)
                  .list(),
              refused));
    }

    private StandingView standing(Departure departure, PlanInForce plan, Instant now) {
      return new StandingView(
          departure,
          plan,
          plans.prospect(departure, plan, now),
          bookings.between(departure, 0, departure.sales().entries()),
          departure.countdown().daysLeft(now));
    }
  }
}
