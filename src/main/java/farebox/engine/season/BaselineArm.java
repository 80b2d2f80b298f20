package farebox.engine.season;

import farebox.engine.method.Settings;
import java.util.Set;

/**
 * The control group of a price test: services and dates that another policy prices. A connection
 * belongs with the service of its first leg. Rules apply to both groups.
 *
 * @param settings without any, {@code load-steps} reads its steps off the sales each night. Once
 *     Farebox has priced some of those, give it the steps that {@link LoadSteps} read beforehand
 */
public record BaselineArm(String policy, Settings settings, Set<ServiceDate> serviceDates) {

  public BaselineArm {
    serviceDates = Set.copyOf(serviceDates);
  }
}
