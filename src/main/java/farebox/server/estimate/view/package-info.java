/** Shows what a demand model has learnt. The template tag {@code learnt} lays it out. */
@NullMarked
package farebox.server.estimate.view;

import org.jspecify.annotations.NullMarked;
