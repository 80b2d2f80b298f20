package farebox.engine.season;

import farebox.engine.sales.Formation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a service has sold for one date, and where it is expected to end if tonight's controls are
 * used and it is then priced in the same way. A connection counts as a passenger on each of its
 * services, which share its fare by their numbers of legs.
 *
 * @param policy the id of the one that priced it
 * @param runs false if an event or a change cancels it, or it never runs on that weekday
 * @param onSale whether any of its products has yet to leave, even if sold out
 * @param booked the tickets held
 * @param passengers the expected tickets at departure, those held included
 * @param revenue the expected final revenue, that booked included
 * @param spill the customers still to come who would buy at a product's last fare, but will find it
 *     sold out or closed and take no other
 * @param level its demand given its own sales, as a multiple of its mean over all dates
 * @param usualLevel the same as the calendar and the day's other services would have it
 * @param usualPassengers the tickets at departure if it had that usual level, at the same fares and
 *     within its seats
 * @param spread how unsure the usual level is, as a share of itself
 * @param restraint that of the product which turns most customers away
 * @param coaches those that it is expected to run with; null unless they are a decision
 * @param vehicleMore null unless its seats are fixed and scarce
 * @param vehicleLess null unless it has more seats than in the network, and could do without them
 */
public record ServiceOutlook(
    String service,
    String policy,
    boolean runs,
    boolean onSale,
    int booked,
    double bookedRevenue,
    double passengers,
    double revenue,
    double spill,
    double level,
    double usualLevel,
    double usualPassengers,
    double spread,
    Restraint restraint,
    List<LegOutlook> legs,
    @Nullable Formation coaches,
    @Nullable VehicleOption vehicleMore,
    @Nullable VehicleOption vehicleLess) {

  public ServiceOutlook {
    legs = List.copyOf(legs);
  }

  /** Its demand against what is usual for such a date: 1.2 is a fifth more. */
  public double pace() {
    return usualLevel > 0 ? level / usualLevel : 1;
  }

  /** The expected final load of its fullest leg. */
  public double load() {
    return legs.stream().mapToDouble(LegOutlook::load).max().orElse(0);
  }

  /** The expected revenue for each passenger; 0 if none is expected. */
  public double meanFare() {
    return passengers > 0 ? revenue / passengers : 0;
  }

  ServiceOutlook with(@Nullable VehicleOption more, @Nullable VehicleOption less) {
    return new ServiceOutlook(
        service,
        policy,
        runs,
        onSale,
        booked,
        bookedRevenue,
        passengers,
        revenue,
        spill,
        level,
        usualLevel,
        usualPassengers,
        spread,
        restraint,
        legs,
        coaches,
        more,
        less);
  }
}
