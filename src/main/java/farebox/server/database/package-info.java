/** Where the data lives: an embedded PostgreSQL, or an external one. */
@NullMarked
package farebox.server.database;

import org.jspecify.annotations.NullMarked;
