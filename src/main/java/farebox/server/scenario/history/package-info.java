/** What happens to a scenario over time: differences, restoring, copies, names, the archive. */
@NullMarked
package farebox.server.scenario.history;

import org.jspecify.annotations.NullMarked;
