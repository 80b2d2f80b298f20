package farebox.format.scenario;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.NoShows;
import farebox.engine.model.Period;
import farebox.engine.model.Rival;
import farebox.engine.model.Segment;
import farebox.format.document.JsonOutput;
import java.util.Optional;

/** Writes a forecast's fields in one fixed order, leaving out those at their default. */
final class ForecastWriter {

  private final JsonOutput out;

  ForecastWriter(JsonOutput out) {
    this.out = out;
  }

  void write(Forecast forecast) {
    out.field("periods").objects(forecast.periods(), this::period);
    if (!forecast.groupShares().equals(Forecast.SINGLES)) {
      out.field("groupShares").numbers(forecast.groupShares());
    }
    if (forecast.levelSpread() != 0) {
      out.field("levelSpread").number(forecast.levelSpread());
    }
    if (!forecast.cancellations().equals(Cancellations.NONE)) {
      out.field("cancellations")
          .object(same -> CancellationsJson.write(out, forecast.cancellations()));
    }
    if (!forecast.noShows().equals(NoShows.NONE)) {
      out.field("noShows").object(same -> noShows(forecast.noShows()));
    }
    if (!forecast.rivals().isEmpty()) {
      out.field("rivals").objects(forecast.rivals(), this::rival);
    }
    out.field("segments").objects(forecast.segments(), this::segment);
  }

  private void noShows(NoShows noShows) {
    out.field("share").number(noShows.share());
    out.field("refund").number(noShows.refund());
    out.field("deniedCost").number(noShows.deniedCost());
  }

  private void rival(Rival rival) {
    out.field("id").text(rival.id());
    if (rival.price().values().size() > 1) {
      out.field("price").numbers(rival.price().values());
    } else {
      out.field("price").number(rival.price().in(0));
    }
  }

  private void period(Period period) {
    out.field("daysBefore").number(period.daysBefore());
    Optional.ofNullable(period.slots()).ifPresent(slots -> out.field("slots").whole(slots));
  }

  private void segment(Segment segment) {
    out.field("id").text(segment.id());
    out.field("arrivals").numbers(segment.arrivals());
    if (segment.discount() != 0) {
      out.field("discount").number(segment.discount());
    }
    segment
        .demand()
        .visit(
            logit -> {
              byPeriod("priceSensitivity", logit.priceSensitivity());
              byPeriod("noPurchase", logit.noPurchase());
              out.field("options").objects(logit.options(), this::option);
            },
            willingness -> {
              out.field("product").text(willingness.product());
              out.field("willingness").object(same -> willingness(willingness));
            });
  }

  private void byPeriod(String name, ByPeriod numbers) {
    if (numbers.values().size() > 1) {
      out.field(name).numbers(numbers.values());
    } else if (numbers.in(0) != 0) {
      out.field(name).number(numbers.in(0));
    }
  }

  private void option(Demand.Option option) {
    out.field(option.seller() == Demand.Seller.RIVAL ? "rival" : "product").text(option.id());
    out.field("utility").number(option.utility());
    Optional.ofNullable(option.priceSensitivity())
        .ifPresent(own -> out.field("priceSensitivity").number(own));
  }

  private void willingness(Demand.Willingness willingness) {
    out.field("prices").numbers(willingness.prices());
    out.field("shares").list(willingness.shares(), out::numbers);
  }
}
