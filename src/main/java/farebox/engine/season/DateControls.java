package farebox.engine.season;

import farebox.engine.controls.Controls;
import java.time.LocalDate;

/** The controls of one travel date, by the products of the whole network. */
public record DateControls(LocalDate date, Controls controls) {}
