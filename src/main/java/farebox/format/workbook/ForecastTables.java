package farebox.format.workbook;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Period;
import farebox.engine.model.Rival;
import farebox.engine.model.Segment;
import farebox.format.table.Cell;
import farebox.format.table.Table;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lays a forecast out as tables, with periods as columns. */
final class ForecastTables {

  /** One price, and the share who would pay it in each period. */
  private record PricePoint(double price, List<Double> shares) {}

  private ForecastTables() {}

  static List<Table> of(Forecast forecast) {
    return List.of(
        periods(forecast),
        parties(forecast),
        segments(forecast),
        options(forecast),
        willingness(forecast),
        rivals(forecast));
  }

  private static Table rivals(Forecast forecast) {
    return Table.of(ScenarioTable.RIVALS.title(), forecast.rivals())
        .text(Columns.RIVAL_ID.title(), Rival::id)
        .<Double>series(Columns.RIVAL_PRICES.title(), rival -> rival.price().values(), Cell::of)
        .build();
  }

  private static Table periods(Forecast forecast) {
    return Table.of(ScenarioTable.PERIODS.title(), forecast.periods())
        .number(Columns.DAYS_BEFORE.title(), Period::daysBefore)
        .number(Columns.SLOTS.title(), Period::slots)
        .build();
  }

  private static Table parties(Forecast forecast) {
    List<Double> shares = forecast.groupShares();
    return Table.of(
            ScenarioTable.PARTIES.title(), IntStream.rangeClosed(1, shares.size()).boxed().toList())
        .number(Columns.PARTY_SIZE.title(), size -> size)
        .number(Columns.SHARE.title(), size -> shares.get(size - 1))
        .build();
  }

  private static Table segments(Forecast forecast) {
    return Table.of(ScenarioTable.SEGMENTS.title(), forecast.segments())
        .text(Columns.SEGMENT_ID.title(), Segment::id)
        .text(
            Columns.OPTIONAL_PRODUCT.title(),
            each -> each.demand().match(logit -> "", Demand.Willingness::product))
        .series(Columns.ARRIVALS.title(), Segment::arrivals, Cell::of)
        .series(Columns.SENSITIVITIES.title(), ofLogit(Demand.Logit::priceSensitivity), Cell::of)
        .series(Columns.NO_PURCHASE.title(), ofLogit(Demand.Logit::noPurchase), Cell::of)
        .column(Columns.DISCOUNT.title(), each -> NetworkTables.unlessZero(each.discount()))
        .build();
  }

  private static Function<Segment, List<Double>> ofLogit(Function<Demand.Logit, ByPeriod> field) {
    return segment ->
        segment.demand().match(logit -> field.apply(logit).values(), willingness -> List.of());
  }

  private static Table options(Forecast forecast) {
    List<Child<Demand.Option>> options =
        Child.allOf(forecast.segments(), Segment::id, ForecastTables::optionsOf);
    return Table.of(ScenarioTable.OPTIONS.title(), options)
        .text(Columns.SEGMENT.title(), Child::parent)
        .text(Columns.PRODUCT.title(), option -> idIf(Demand.Seller.OPERATOR, option.item()))
        .text(Columns.RIVAL.title(), option -> idIf(Demand.Seller.RIVAL, option.item()))
        .number(Columns.UTILITY.title(), option -> option.item().utility())
        .number(Columns.SENSITIVITY.title(), option -> option.item().priceSensitivity())
        .build();
  }

  private static String idIf(Demand.Seller seller, Demand.Option option) {
    return option.seller() == seller ? option.id() : "";
  }

  private static List<Demand.Option> optionsOf(Segment segment) {
    return segment.demand().match(Demand.Logit::options, willingness -> List.of());
  }

  private static Table willingness(Forecast forecast) {
    List<Child<PricePoint>> points =
        Child.allOf(
            forecast.segments(),
            Segment::id,
            segment -> segment.demand().match(logit -> List.of(), ForecastTables::pointsOf));
    return Table.of(ScenarioTable.WILLINGNESS.title(), points)
        .text(Columns.SEGMENT.title(), Child::parent)
        .number(Columns.PRICE.title(), point -> point.item().price())
        .<Double>series(Columns.SHARES.title(), point -> point.item().shares(), Cell::of)
        .build();
  }

  private static List<PricePoint> pointsOf(Demand.Willingness willing) {
    return IntStream.range(0, willing.prices().size())
        .mapToObj(
            i ->
                new PricePoint(
                    willing.prices().get(i),
                    willing.shares().stream().map(row -> row.get(i)).toList()))
        .toList();
  }
}
