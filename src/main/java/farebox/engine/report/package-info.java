/**
 * What a line's services have sold, and how that compares with the forecast, last year and a
 * budget.
 *
 * <p>A connection counts as a passenger on each of its services, which share its fare by their
 * numbers of legs, as in a {@link farebox.engine.season.ServiceOutlook}. A comparison sets like
 * against like: it covers only the departures for which both sides have a figure.
 */
@NullMarked
package farebox.engine.report;

import org.jspecify.annotations.NullMarked;
