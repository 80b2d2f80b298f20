/**
 * A line's season as an analyst sees it: what each service has sold and is expected to, what needs
 * action, the report, and the price test. All of it comes from the departures' totals and the
 * stored outlooks, so none of it reads the ledger.
 */
@NullMarked
package farebox.server.line.season;

import org.jspecify.annotations.NullMarked;
