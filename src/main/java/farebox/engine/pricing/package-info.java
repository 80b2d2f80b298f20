/**
 * Which prices may be shown.
 *
 * <p>A product's own fares or range come from the scenario, and a {@link PriceGrid} rounds within a
 * range. The rules between products are pairs, {@code price[dearer] ≥ price[cheaper] + gap}, and
 * {@link PriceOrder} alone pushes prices along them. {@link PublishedPrices} holds the floors that
 * {@code neverDecrease} leaves behind.
 *
 * <p>A rule that bounds one price by the sum of others is not supported.
 */
@NullMarked
package farebox.engine.pricing;

import org.jspecify.annotations.NullMarked;
