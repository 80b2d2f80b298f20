package farebox.engine.forecast.exposure;

import farebox.engine.model.Network;
import java.time.LocalDate;
import java.util.function.Function;

/**
 * A network whose seats may differ by date.
 *
 * @param byDate the same legs and cabins, with the seats that they have on a date
 */
public record DatedNetwork(Network usual, Function<LocalDate, Network> byDate) {}
