/** Stored scenarios and their revisions, with their pages and REST routes. */
@NullMarked
package farebox.server.scenario;

import org.jspecify.annotations.NullMarked;
