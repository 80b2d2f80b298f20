package farebox.server.line.ledger;

import jakarta.inject.Singleton;

/** The three parts of a line's ledger. */
@Singleton
public record LineLedger(LineSales sales, LineOffers offers, LineRivals rivals) {}
