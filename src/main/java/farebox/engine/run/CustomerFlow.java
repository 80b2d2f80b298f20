package farebox.engine.run;

/**
 * Where the customers of a replication went, on average. A first choice is what a customer would
 * take if every closed product were on sale too.
 *
 * @param firstChoice bought their first choice
 * @param moved found it closed, and bought another product
 * @param left found it closed or dearer than they would pay, and left
 * @param uninterested would not have bought anyway
 */
public record CustomerFlow(double firstChoice, double moved, double left, double uninterested) {}
