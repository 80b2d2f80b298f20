/** The guided form, which makes a scenario of a line described in plain terms. */
@NullMarked
package farebox.server.scenario.guide;

import org.jspecify.annotations.NullMarked;
