/** The manual inside the application. The build packs {@code docs/}, so its text stands once. */
@NullMarked
package farebox.server.help;

import org.jspecify.annotations.NullMarked;
