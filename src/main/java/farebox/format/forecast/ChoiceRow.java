package farebox.format.forecast;

import farebox.format.table.Column;
import farebox.format.table.TypedRow;
import java.util.Map;

/**
 * One alternative that was on offer, in either layout of a table of choices.
 *
 * @param attributes the column in the row that holds each attribute; one that is absent is 0
 */
record ChoiceRow(
    TypedRow row,
    String observation,
    String alternative,
    boolean chosen,
    Map<String, Column> attributes) {}
