package farebox.engine.solver.fluid;

import farebox.engine.compiled.Ride;
import farebox.engine.compiled.Supply;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The seats that one ticket takes on each resource: 1 if reserved, else the chance of riding it.
 */
public record LegUse(int[] resources, double[] shares) {

  static LegUse of(Supply supply, int product) {
    Map<Integer, Double> shares = new LinkedHashMap<>();
    Arrays.stream(supply.resourcesOf(product)).forEach(resource -> shares.put(resource, 1.0));
    for (Ride ride : supply.rides(product)) {
      Arrays.stream(ride.resources())
          .forEach(resource -> shares.merge(resource, ride.share(), Double::sum));
    }
    return new LegUse(
        shares.keySet().stream().mapToInt(Integer::intValue).toArray(),
        shares.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
