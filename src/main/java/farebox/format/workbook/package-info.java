/** A scenario as tables laid out for a person: in a workbook, in CSV files or in an editor. */
@NullMarked
package farebox.format.workbook;

import org.jspecify.annotations.NullMarked;
