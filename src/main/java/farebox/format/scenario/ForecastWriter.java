package farebox.format.scenario;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Period;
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
    out.field("segments").objects(forecast.segments(), this::segment);
  }

  private void period(Period period) {
    out.field("daysBefore").number(period.daysBefore());
    Optional.ofNullable(period.slots()).ifPresent(slots -> out.field("slots").whole(slots));
  }

  private void segment(Segment segment) {
    out.field("id").text(segment.id());
    out.field("arrivals").numbers(segment.arrivals());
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
    out.field("product").text(option.product());
    out.field("utility").number(option.utility());
    Optional.ofNullable(option.priceSensitivity())
        .ifPresent(own -> out.field("priceSensitivity").number(own));
  }

  private void willingness(Demand.Willingness willingness) {
    out.field("prices").numbers(willingness.prices());
    out.field("shares").list(willingness.shares(), out::numbers);
  }
}
