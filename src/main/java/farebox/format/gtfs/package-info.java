/**
 * Reads one service date of a GTFS feed into a {@link farebox.engine.timetable.Timetable}, in which
 * each vehicle and each station stands once. Real feeds break the standard in many small ways, so a
 * broken row is repaired or skipped with a warning, and only a feed without a usable trip is
 * refused.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>A <em>trip</em> ({@code FeedTrip}) is a row of {@code trips.txt}. A {@code VehicleRun} is
 *       what a vehicle really does on the date: a trip may give several runs, through a headway,
 *       and several trips may give one.
 *   <li>A <em>stop</em> is a row of {@code stops.txt}. A <em>station</em> is a group of stops
 *       between which passengers can change.
 *   <li>A <em>service</em> here is GTFS's set of dates, not a scenario's daily train.
 * </ul>
 *
 * <h2>Method</h2>
 *
 * <ol>
 *   <li>{@code FeedFiles} unpacks only the files that are needed, and streams their rows.
 *   <li>{@code ServiceCalendar} picks the trips of the date, and {@code Stops} forms the stations.
 *   <li>{@code DayReader} reads those trips' calls, has {@code StopTimeRepair} put them in order,
 *       and makes a run for each start.
 *   <li>{@code ThroughTrains} joins the runs that passengers stay seated on. {@code DuplicateTrips}
 *       then merges those that are one vehicle. Joining comes first, so that a train that is listed
 *       both whole and in parts is recognised.
 *   <li>{@code StationChecks} sets aside coordinates that cannot be right, {@code StationLabels}
 *       makes the stations' names unique, and {@code FeedTransfers} answers the itinerary search
 *       from {@code transfers.txt}.
 * </ol>
 *
 * <h2>Not supported</h2>
 *
 * Shapes, fares, pathways and on-demand calls are not read. Times are not converted between zones,
 * and the clock does not change for summer time. A train is joined with a trip of the next service
 * day only if that trip also runs on the date itself.
 */
@NullMarked
package farebox.format.gtfs;

import org.jspecify.annotations.NullMarked;
