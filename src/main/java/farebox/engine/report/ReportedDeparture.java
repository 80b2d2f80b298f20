package farebox.engine.report;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a report knows of one service on one date.
 *
 * @param expected in the end: what it sold once it has left, and null while it is not priced yet
 * @param forecasts as they stood, by the days ahead at which they were made
 * @param lastYear on the same weekday 52 weeks before; null if nothing was sold then
 */
public record ReportedDeparture(
    LocalDate date,
    ServiceSales sold,
    boolean hasLeft,
    @Nullable Takings expected,
    Map<Integer, Takings> forecasts,
    @Nullable Takings lastYear) {}
