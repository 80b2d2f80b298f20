package farebox.engine.season;

import java.util.List;

/**
 * What a service has sold for one date, and where it is expected to end if tonight's controls are
 * used and it is then priced in the same way. A connection counts as a passenger on each of its
 * services, which share its fare by their numbers of legs.
 *
 * @param policy the id of the one that priced it
 * @param runs false if an event or a change cancels it, or it never runs on that weekday
 * @param booked the tickets held
 * @param passengers the expected tickets at departure, those held included
 * @param revenue the expected final revenue, that booked included
 * @param spill the customers still to come who would buy at a product's last fare, but will find it
 *     sold out or closed and take no other
 * @param level its demand given its own sales, as a multiple of its mean over all dates
 * @param usualLevel the same as the calendar and the day's other services would have it
 */
public record ServiceOutlook(
    String service,
    String policy,
    boolean runs,
    int booked,
    double bookedRevenue,
    double passengers,
    double revenue,
    double spill,
    double level,
    double usualLevel,
    List<LegOutlook> legs) {

  public ServiceOutlook {
    legs = List.copyOf(legs);
  }

  /** Its demand against what is usual for such a date: 1.2 is a fifth more. */
  public double pace() {
    return usualLevel > 0 ? level / usualLevel : 1;
  }
}
