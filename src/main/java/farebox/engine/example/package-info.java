/** A synthetic coach line with a history of sales, for trying Farebox without any data. */
@NullMarked
package farebox.engine.example;

import org.jspecify.annotations.NullMarked;
