package farebox.server.line.ledger;

import farebox.format.sales.SaleRow;

/**
 * A row of the ledger.
 *
 * @param exported whether it came in an export, and not as a single booking
 */
record Entry(long id, SaleRow sale, boolean exported) {}
