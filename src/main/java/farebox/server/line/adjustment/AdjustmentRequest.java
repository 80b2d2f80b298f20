package farebox.server.line.adjustment;

/**
 * An adjustment that has been asked for, and found to fit the line.
 *
 * @param content the record of its {@link Adjustment.Kind}
 */
public record AdjustmentRequest(Record content, String description, String reason) {}
