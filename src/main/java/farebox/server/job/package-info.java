/** Long work, kept in PostgreSQL and run by db-scheduler. */
@NullMarked
package farebox.server.job;

import org.jspecify.annotations.NullMarked;
