/** What an analyst describes: the network on sale and the forecast of who comes to buy. */
@NullMarked
package farebox.engine.model;

import org.jspecify.annotations.NullMarked;
