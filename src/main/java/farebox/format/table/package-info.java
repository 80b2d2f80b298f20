/**
 * Tables in CSV files and Excel workbooks: written cleanly, and read as people really save them.
 */
@NullMarked
package farebox.format.table;

import org.jspecify.annotations.NullMarked;
