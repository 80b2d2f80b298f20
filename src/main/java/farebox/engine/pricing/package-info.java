/**
 * Which prices may be shown.
 *
 * <p>A product's own fares or range come from the scenario, and a {@link PriceGrid} rounds within a
 * range. The rules between products are pairs, {@code price[dearer] ≥ price[cheaper] + gap}, and
 * {@link PriceOrder} alone pushes prices along them. {@link PublishedPrices} holds the floors that
 * {@code neverDecrease} leaves behind.
 *
 * <p>{@code noSplitSaving} adds {@code price[through] ≤ price[first] + price[second]} for each of
 * the {@link Splits}. Raising the through price raises both parts, and lowering a part lowers it.
 */
@NullMarked
package farebox.engine.pricing;

import org.jspecify.annotations.NullMarked;
