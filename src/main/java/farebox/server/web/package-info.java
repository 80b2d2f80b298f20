/** What all pages and REST routes share: request checks, errors, paging, numbers and charts. */
@NullMarked
package farebox.server.web;

import org.jspecify.annotations.NullMarked;
