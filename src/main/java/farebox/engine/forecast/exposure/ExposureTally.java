package farebox.engine.forecast.exposure;

import farebox.engine.forecast.exposure.FareInference.Observation;
import farebox.engine.forecast.exposure.SalesLog.Day;
import farebox.engine.forecast.exposure.SalesLog.Offer;
import farebox.engine.forecast.exposure.SalesLog.OfferLog;
import farebox.engine.forecast.exposure.SalesLog.Sale;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a log three times: for the fare levels, for how fares were set, and for the spells. */
final class ExposureTally {
  /** How fares were set is learnt from about this many sales at most, on days evenly apart. */
  private static final int SAMPLED_SALES = 200_000;

  /** The share of sales at predicted fares from which the analyst is told. */
  private static final double MUCH_PREDICTED = 0.25;

  private final SalesLog log;
  private final OfferLog offerLog;
  private final Bins bins;
  private final Gaps gaps;
  private final LoadHistory loads;
  private final List<ProductLog> products;

  ExposureTally(SalesLog log, Bins bins, Gaps gaps) {
    this.log = log;
    this.bins = bins;
    this.gaps = gaps;
    offerLog = log.offerLog();
    loads = new LoadHistory(log.assortment());
    products =
        IntStream.range(0, log.assortment().products().size()).mapToObj(ProductLog::new).toList();
  }

  Exposure tally(Progress progress) {
    int sales = findLevels(progress.part(0, 0.3));
    int everyDays = sales / SAMPLED_SALES + 1;
    FareInference inference = learnFares(everyDays);
    double predicted =
        Math.min(1, everyDays * inference.unruledSales() / Math.max(1.0, (double) sales));
    if (predicted > MUCH_PREDICTED) {
      gaps.add(Gap.FARES_PREDICTED);
    }
    var rows =
        new PriceRows(
            products.stream().map(each -> each.levels.prices()).toList(), !inference.isExact());
    var paid = new double[rows.count()][bins.count()];
    List<ObservedDeparture> departures = new ArrayList<>();
    List<ObservedDeparture.Builder> builders =
        Stream.generate(ObservedDeparture.Builder::new)
            .limit(log.assortment().services().size())
            .toList();
    List<PricePath> paths =
        products.stream()
            .map(each -> new PricePath(bins, rows, each.index, loads.of(each.index), each.departs))
            .toList();
    for (int day = 0; day < log.dayCount(); day++) {
      progress.report(0.3 + 0.7 * day / log.dayCount());
      Day seen = read(day);
      boolean byRule = inference.isExact() || inference.followsRule(observations());
      for (ProductLog product : products) {
        if (log.counts(product.index, day)) {
          PricePath path = paths.get(product.index);
          product.trace(path, seen, inference.predictor(product.index, byRule));
          product.addTo(builders.get(product.service), path, seen);
          product.countPaid(rows, paid);
        }
      }
      for (int service = 0; service < builders.size(); service++) {
        departures.add(builders.get(service).take(day, service));
      }
    }
    departures.removeIf(departure -> departure.spellCount() == 0);
    return new Exposure(
        log.assortment(),
        bins,
        rows,
        paid,
        predicted,
        offerLog == OfferLog.COMPLETE ? departures : RunningDays.of(departures, log, bins.count()));
  }

  /** Returns the number of sales. */
  private int findLevels(Progress progress) {
    int sales = 0;
    for (int day = 0; day < log.dayCount(); day++) {
      progress.report((double) day / log.dayCount());
      Day rows = log.day(day);
      rows.sales().forEach(sale -> products.get(sale.product()).levels.paid(sale.price()));
      rows.offers().forEach(offer -> products.get(offer.product()).levels.offered(offer.price()));
      sales += rows.sales().size();
    }
    products.forEach(each -> each.levels.settle(offerLog == OfferLog.COMPLETE));
    if (products.stream().noneMatch(each -> each.levels.isSeen())) {
      gaps.add(Gap.NO_PRICES);
    }
    return sales;
  }

  private FareInference learnFares(int everyDays) {
    List<List<Observation>> days = new ArrayList<>();
    for (int day = 0; day < log.dayCount() && offerLog != OfferLog.COMPLETE; day += everyDays) {
      read(day);
      days.add(observations());
    }
    days.removeIf(List::isEmpty);
    return new FareInference(
        days,
        products.stream().mapToInt(each -> each.levels.prices().length).toArray(),
        products.stream().mapToDouble(each -> each.departs).toArray(),
        bins.horizon());
  }

  /** Hands a day's rows to their products. */
  private Day read(int day) {
    Day rows = log.day(day);
    products.forEach(ProductLog::clear);
    loads.replay(rows.sales(), log.seats(day));
    rows.offers().forEach(offer -> products.get(offer.product()).add(offer));
    for (int at = 0; at < rows.sales().size(); at++) {
      products.get(rows.sales().get(at).product()).add(rows.sales().get(at), loads.before(at));
    }
    for (int at = 0; at < products.size() && !rows.offers().isEmpty(); at++) {
      products.get(at).observations.sort(Comparator.comparingDouble(Observation::time));
    }
    return rows;
  }

  private List<Observation> observations() {
    List<Observation> all = new ArrayList<>();
    products.forEach(each -> all.addAll(each.observations));
    return all;
  }

  /** One product's rows of the day in hand. */
  private final class ProductLog {
    final int index;
    final int service;
    final double departs;
    final FareLevels levels;

    /** What is known of its fares during the time for which no change is on record. */
    final List<Observation> observations = new ArrayList<>();

    private final List<Offer> changes = new ArrayList<>();
    private final List<Sale> sales = new ArrayList<>();

    ProductLog(int index) {
      this.index = index;
      service = log.assortment().product(index).service();
      departs = log.departs(service);
      levels = new FareLevels(log.assortment().product(index).pricing());
    }

    void clear() {
      sales.clear();
      changes.clear();
      observations.clear();
    }

    void add(Offer offer) {
      if (offerLog == OfferLog.SNAPSHOTS) {
        Steps steps = loads.of(index);
        double load = steps.value(steps.at(offer.time()));
        observations.add(
            new Observation(index, offer.time(), levels.levelOf(offer.price()), load, false));
      } else {
        changes.add(offer);
      }
    }

    void add(Sale sale, double load) {
      if (sale.seats() > 0) {
        sales.add(sale);
        if (sale.time() < firstChange() && levels.reveals(sale.price())) {
          observations.add(
              new Observation(index, sale.time(), levels.levelOf(sale.price()), load, true));
        }
      }
    }

    private double firstChange() {
      return changes.isEmpty() ? Double.POSITIVE_INFINITY : changes.get(0).time();
    }

    private double opens(Day day) {
      return Math.max(day.from(), departs - bins.horizon());
    }

    private double closes(Day day) {
      return Math.min(day.until(), departs);
    }

    void trace(PricePath path, Day day, FareInference.Predictor predictor) {
      path.clear();
      double logged = Math.min(firstChange(), closes(day));
      if (wasOnSaleBefore(logged, day)) {
        path.predict(opens(day), logged, observations, predictor);
      }
      changes.forEach(offer -> path.record(offer.time(), levels.levelOf(offer.price())));
    }

    /** A log that starts late, or leaves a product out, does not mean that it was closed. */
    private boolean wasOnSaleBefore(double firstOffer, Day day) {
      return switch (offerLog) {
        case COMPLETE -> false;
        case SNAPSHOTS -> true;
        case CHANGES ->
            !levels.wasOffered()
                || firstOffer <= day.offersFrom() + 1
                || (!sales.isEmpty() && sales.get(0).time() < firstOffer);
      };
    }

    void addTo(ObservedDeparture.Builder departure, PricePath path, Day day) {
      path.addSpells(opens(day), closes(day), departure);
      for (Sale sale : sales) {
        if (sale.time() < opens(day) || sale.time() > closes(day)) {
          continue;
        }
        int row = path.rowMet(sale.time(), sale.price());
        if (row == PricePath.CLOSED) {
          gaps.count(Gap.NOT_ON_SALE);
          continue;
        }
        if (sale.time() >= firstChange() && levels.differ(path.price(row), sale.price())) {
          gaps.count(Gap.OTHER_PRICE);
        }
        departure.addSale(row, bins.position(departs - sale.time()), sale.seats());
      }
    }

    void countPaid(PriceRows rows, double[][] paid) {
      for (Sale sale : sales) {
        if (levels.reveals(sale.price())) {
          paid[rows.row(index, levels.levelOf(sale.price()))][bins.at(departs - sale.time())] +=
              sale.seats();
        }
      }
    }
  }
}
