/**
 * Lines: networks that are on sale for a rolling run of dates.
 *
 * <p><b>Terms.</b> A line has a {@link farebox.server.departure.Departure} for each travel date
 * that is on sale or has sales. An <i>upload</i> brings sales, offers or events. An
 * <i>adjustment</i> is an event, a rule, or a change of seats, service or timetable. A
 * <i>publication</i> is one pricing of the line, and a <i>version</i> counts the times that
 * controls went out.
 *
 * <p><b>Method.</b> A line does one thing at a time: it records its uploads in turn, and is then
 * priced by the code behind {@code ./farebox price}. An adjustment takes effect at once, and drops
 * any pricing that is under way. So every worker that shares in a publication reads the same
 * inputs, and none needs a snapshot.
 *
 * <p><b>Not supported:</b> changing a line's time zone or currency.
 */
@NullMarked
package farebox.server.line;

import org.jspecify.annotations.NullMarked;
