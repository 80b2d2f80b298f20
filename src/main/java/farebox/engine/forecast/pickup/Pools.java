package farebox.engine.forecast.pickup;

import farebox.engine.forecast.exposure.Assortment;
import farebox.engine.forecast.exposure.HistoryLog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which products are forecast together, and how a pool's pickup is shared among them. */
final class Pools {
  /** The seats a day from which a product is forecast alone. */
  private static final double THICK = 30;

  /** The days after which a sale counts for half in the shares. */
  private static final double HALF_LIFE = 60;

  /** A product's share of all seats counts for this many in its share of the late ones. */
  private static final double SHARE_WEIGHT = 20;

  private final int[] poolOf;
  private final List<Integer> services = new ArrayList<>();

  /**
   * By product and range of leads: the seats booked within it or later, recent ones weighing most.
   */
  private final double[][] late;

  private final double[][] poolLate;
  private final double dispersion;

  Pools(Morning morning) {
    HistoryLog log = morning.log();
    Assortment assortment = log.assortment();
    late = new double[assortment.products().size()][Leads.RANGES];
    double days = 0;
    double seats = 1;
    double squares = 1;
    for (int day = 0; day < log.dayCount(); day++) {
      double weight = Math.pow(0.5, Math.max(0, morning.day() - day) / HALF_LIFE);
      days += day < morning.day() ? weight : 0;
      for (int row : log.saleRows(day)) {
        if (morning.isHeld(row, morning.day())
            && log.isForSale(log.product(row), morning.day() + 7)) {
          int party = morning.sales().seats(row);
          late[log.product(row)][Leads.range(day + 1 - morning.booked(row))] += weight * party;
          seats += party;
          squares += (double) party * party;
        }
      }
    }
    dispersion = log.span().horizon() > 1 ? squares / seats : 1;
    Map<Integer, Integer> thin = new HashMap<>();
    poolOf = new int[late.length];
    for (int product = 0; product < late.length; product++) {
      Arrays.parallelPrefix(late[product], Double::sum);
      int service = assortment.product(product).service();
      poolOf[product] =
          late[product][Leads.RANGES - 1] >= THICK * Math.max(1, days)
              ? addPool(service)
              : thin.computeIfAbsent(service, this::addPool);
    }
    poolLate = new double[count()][Leads.RANGES];
    for (int product = 0; product < late.length; product++) {
      for (int range = 0; range < Leads.RANGES; range++) {
        poolLate[poolOf[product]][range] += late[product][range];
      }
    }
  }

  private int addPool(int service) {
    services.add(service);
    return services.size() - 1;
  }

  int count() {
    return services.size();
  }

  int of(int product) {
    return poolOf[product];
  }

  int service(int pool) {
    return services.get(pool);
  }

  /** A product's share of its pool's pickup at a lead. */
  double share(int product, int lead) {
    double[] all = poolLate[poolOf[product]];
    int range = Leads.range(lead);
    double overall = late[product][Leads.RANGES - 1] / Math.max(1e-9, all[Leads.RANGES - 1]);
    return (late[product][range] + SHARE_WEIGHT * overall) / (all[range] + SHARE_WEIGHT);
  }

  /** The variance of a count of seats over its mean, which parties raise above 1. */
  double dispersion() {
    return dispersion;
  }
}
