/** A timetable import as a user gives it: the file, the settings and their tables. */
@NullMarked
package farebox.format.timetable;

import org.jspecify.annotations.NullMarked;
