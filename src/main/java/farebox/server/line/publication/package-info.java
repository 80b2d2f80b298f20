/**
 * Pricing a line, and what goes out to its sales system.
 *
 * <p><b>Method.</b> {@link LineTimer} begins a {@link Publication} when one is due and no upload is
 * under way. Its dates are divided into shards, which any worker may take. Each stores a solve for
 * each of its dates without putting it on sale. The last one then publishes them all in one
 * transaction, under the line's next version, so nobody sees half a publication.
 */
@NullMarked
package farebox.server.line.publication;

import org.jspecify.annotations.NullMarked;
