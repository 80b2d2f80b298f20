package farebox.server.departure.page;

import farebox.engine.text.Money;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.Plans;
import farebox.server.departure.Removals;
import farebox.server.departure.booking.Bookings;
import farebox.server.departure.offer.LiveOffers;
import farebox.server.scenario.Revision;
import farebox.server.web.FormDocument;
import farebox.server.web.PagedTable;
import farebox.server.web.Query;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A departure's page.
 *
 * @param performance null until a solve has succeeded
 */
public record DepartureView(
    DepartureRow row,
    @Nullable PerformanceView performance,
    OnSaleView offers,
    HistoryView history,
    OverrideForms forms,
    long removableInSeries) {

  public PagedTable legs() {
    return Objects.requireNonNull(performance).legs(offers.query().page("legs"));
  }

  public PagedTable coaches() {
    return Objects.requireNonNull(performance).coaches(offers.query().page("trains"));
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
    private final Removals removals;
    private final Clock clock;

    Source(
        Departures departures,
        Plans plans,
        LiveOffers offers,
        Bookings bookings,
        Removals removals,
        Clock clock) {
      this.removals = removals;
      this.departures = departures;
      this.plans = plans;
      this.offers = offers;
      this.bookings = bookings;
      this.clock = clock;
    }

    DepartureView view(long id, Query query, FormDocument refused) {
      Departure departure = departures.find(id);
      Revision revision = departure.revision();
      Instant now = clock.instant();
      return new DepartureView(
          new DepartureRow(departure, now),
          plans.of(departure).map(plan -> performance(departure, plan, now)).orElse(null),
          new OnSaleView(offers.look(id), departure.pins(), Money.in(revision.currency()), query),
          HistoryView.of(id, bookings, query),
          new OverrideForms(
              departure,
              departures.scenario(revision.id()).supply(),
              Revision.find(SAME_NETWORK, revision.network(), revision.currency(), revision.id())
                  .page(0, FORECASTS)
                  .list(),
              refused),
          removals.removableInSeries(departure));
    }

    private PerformanceView performance(Departure departure, ActivePlan plan, Instant now) {
      return new PerformanceView(
          departure,
          plan,
          plans.loadForecast(departure, plan, now),
          bookings.between(departure, 0, departure.sales().entries()),
          departure.time().daysLeft(now));
    }
  }
}
