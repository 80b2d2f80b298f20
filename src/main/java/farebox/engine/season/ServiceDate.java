package farebox.engine.season;

import java.time.LocalDate;

/** One service on one travel date. */
public record ServiceDate(String service, LocalDate date) {}
