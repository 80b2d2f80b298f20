/** The text format of Huseyin Topaloglu's network revenue management instances. */
@NullMarked
package farebox.format.benchmark;

import org.jspecify.annotations.NullMarked;
