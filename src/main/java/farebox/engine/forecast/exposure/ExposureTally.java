package farebox.engine.forecast.exposure;

import farebox.engine.forecast.exposure.PricePath.Observation;
import farebox.engine.forecast.exposure.SalesLog.Day;
import farebox.engine.forecast.exposure.SalesLog.Offer;
import farebox.engine.forecast.exposure.SalesLog.OfferLog;
import farebox.engine.forecast.exposure.SalesLog.Sale;
import farebox.engine.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a log three times: for the fare levels, for the operator's rule, and for the spells. */
final class ExposureTally {
  /** A rule is learnt from about this many sales at most, taken from days evenly apart. */
  private static final int RULE_SALES = 300_000;

  private final SalesLog log;
  private final OfferLog offerLog;
  private final Bins bins;
  private final Gaps gaps;
  private final Assortment assortment;
  private final Loads loads;
  private final List<ProductLog> products = new ArrayList<>();

  /** Products with equally many fares are taken to follow one rule. */
  private final Map<Integer, FareRule> rules = new HashMap<>();

  ExposureTally(SalesLog log, Bins bins, Gaps gaps) {
    this.log = log;
    offerLog = log.offerLog();
    this.bins = bins;
    this.gaps = gaps;
    assortment = log.assortment();
    loads = new Loads(assortment);
  }

  Exposure tally(Progress progress) {
    List<FareLevels> levels =
        assortment.products().stream().map(item -> new FareLevels(item.pricing())).toList();
    long sales = 0;
    for (int day = 0; day < log.dayCount(); day++) {
      progress.report(0.3 * day / log.dayCount());
      Day rows = log.day(day);
      rows.sales().forEach(sale -> levels.get(sale.product()).paid(sale.price()));
      rows.offers().forEach(offer -> levels.get(offer.product()).offered(offer.price()));
      sales += rows.sales().size();
    }
    levels.forEach(each -> each.settle(offerLog == OfferLog.COMPLETE));
    if (levels.stream().noneMatch(FareLevels::isSeen)) {
      gaps.add(Gap.NO_PRICES);
    }
    double[][] prices = levels.stream().map(FareLevels::prices).toArray(double[][]::new);
    int[] firstRows = Exposure.firstRows(prices);
    for (int product = 0; product < prices.length; product++) {
      products.add(new ProductLog(product, levels.get(product), firstRows[product]));
    }
    learnRules((int) (sales / RULE_SALES) + 1);
    List<Departure> departures = departures(progress.part(0.3, 1));
    return new Exposure(
        assortment,
        bins,
        prices,
        offerLog == OfferLog.COMPLETE ? departures : RunningDays.of(departures, log, bins.count()));
  }

  private void learnRules(int everyDays) {
    for (int day = 0; day < log.dayCount(); day += everyDays) {
      List<Sale> sales = log.day(day).sales();
      loads.replay(sales);
      for (int at = 0; at < sales.size(); at++) {
        products.get(sales.get(at).product()).teachRule(sales.get(at), loads.before(at));
      }
    }
    rules.values().forEach(FareRule::learn);
  }

  private List<Departure> departures(Progress progress) {
    List<Departure> departures = new ArrayList<>();
    List<Departure.Builder> builders =
        Stream.generate(Departure.Builder::new).limit(assortment.services().size()).toList();
    for (int day = 0; day < log.dayCount(); day++) {
      progress.report((double) day / log.dayCount());
      Day rows = log.day(day);
      loads.replay(rows.sales());
      for (int at = 0; at < rows.sales().size(); at++) {
        products.get(rows.sales().get(at).product()).add(rows.sales().get(at), loads.before(at));
      }
      rows.offers().forEach(offer -> products.get(offer.product()).offers.add(offer));
      for (ProductLog product : products) {
        if (log.counts(product.index, day)) {
          product.addTo(builders.get(product.service), rows);
        }
        product.clear();
      }
      for (int service = 0; service < builders.size(); service++) {
        Departure departure = builders.get(service).take(day, service);
        if (departure.spellCount() > 0) {
          departures.add(departure);
        }
      }
    }
    return departures;
  }

  /** One product's rows of the day in hand. */
  private final class ProductLog {
    final int index;
    final int service;
    final List<Offer> offers = new ArrayList<>();
    private final List<Sale> sales = new ArrayList<>();
    private final List<Observation> observations = new ArrayList<>();
    private final FareLevels levels;
    private final int firstRow;
    private final double departs;
    private final FareRule rule;
    private final PricePath path;

    ProductLog(int index, FareLevels levels, int firstRow) {
      this.index = index;
      this.levels = levels;
      this.firstRow = firstRow;
      service = assortment.product(index).service();
      departs = log.departs(service);
      rule = rules.computeIfAbsent(levels.prices().length, n -> new FareRule(n, bins.horizon()));
      path = new PricePath(bins, loads.of(index), rule, levels.prices(), departs);
    }

    void teachRule(Sale sale, double load) {
      if (sale.seats() > 0 && levels.reveals(sale.price())) {
        rule.add(load, sale.time(), departs, levels.levelOf(sale.price()));
      }
    }

    void add(Sale sale, double load) {
      if (sale.seats() <= 0) {
        return;
      }
      sales.add(sale);
      if (levels.reveals(sale.price())) {
        observations.add(new Observation(sale.time(), levels.levelOf(sale.price()), load));
      }
    }

    void clear() {
      sales.clear();
      offers.clear();
      observations.clear();
    }

    void addTo(Departure.Builder departure, Day day) {
      double opens = Math.max(day.from(), departs - bins.horizon());
      double closes = Math.min(day.until(), departs);
      path.clear();
      if (offerLog == OfferLog.SNAPSHOTS) {
        observeSnapshots();
        infer(opens, closes);
      } else {
        double logged = offers.isEmpty() ? closes : offers.get(0).time();
        if (offerLog == OfferLog.CHANGES && wasOnSaleBefore(logged, day)) {
          infer(opens, Math.min(logged, closes));
        }
        offers.forEach(offer -> path.change(offer.time(), levels.levelOf(offer.price())));
      }
      path.addSpells(opens, closes, firstRow, departure);
      for (Sale sale : sales) {
        if (sale.time() >= opens && sale.time() <= closes) {
          place(sale, departure);
        }
      }
    }

    /** A log that starts late, or leaves a product out, does not mean that it was closed. */
    private boolean wasOnSaleBefore(double firstOffer, Day day) {
      return !levels.wasOffered()
          || firstOffer <= day.offersFrom() + 1
          || (!sales.isEmpty() && sales.get(0).time() < firstOffer);
    }

    private void observeSnapshots() {
      Steps load = loads.of(index);
      for (Offer offer : offers) {
        observations.add(
            new Observation(
                offer.time(), levels.levelOf(offer.price()), load.value(load.at(offer.time()))));
      }
      observations.sort(Comparator.comparingDouble(Observation::time));
    }

    private void infer(double from, double until) {
      observations.removeIf(seen -> seen.time() < from || seen.time() > until);
      if (from < until) {
        path.infer(from, until, observations);
      }
    }

    private void place(Sale sale, Departure.Builder departure) {
      int level = path.levelMet(sale.time(), sale.price());
      if (level == PricePath.CLOSED) {
        gaps.count(Gap.NOT_ON_SALE);
        return;
      }
      if (!offers.isEmpty() && levels.isOtherThan(level, sale.price())) {
        gaps.count(Gap.OTHER_PRICE);
      }
      departure.addSale(firstRow + level, bins.position(departs - sale.time()), sale.seats());
    }
  }
}
