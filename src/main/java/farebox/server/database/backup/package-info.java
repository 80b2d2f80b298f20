/** Copies a whole database to a file, and back into any PostgreSQL. */
@NullMarked
package farebox.server.database.backup;

import org.jspecify.annotations.NullMarked;
