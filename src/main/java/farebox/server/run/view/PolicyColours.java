package farebox.server.run.view;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.policy.Policy;
import java.util.BitSet;
import java.util.List;

/**
 * Hands out the palette's colours within one run. A policy has its own colour everywhere, unless
 * another in the same run has taken it.
 */
public final class PolicyColours {
  /** The style sheet's {@code --colour-N}. */
  static final int PALETTE = 14;

  /** A pale grey beyond the palette, for what stays unsold. */
  public static final int FAINT = PALETTE;

  private static final int ACCENT = 0;
  private static final int GREY = 1;
  private static final int FIRST_SHARED = 2;

  private final BitSet taken = new BitSet();

  int take(String policy) {
    int own = ownColour(policy);
    int colour = taken.get(own) ? taken.nextClearBit(FIRST_SHARED) : own;
    taken.set(colour);
    return colour % PALETTE;
  }

  private static int ownColour(String id) {
    return switch (id) {
      case Catalogue.AUTO -> ACCENT;
      case Catalogue.BASELINE -> GREY;
      default ->
          FIRST_SHARED
              + Catalogue.policy(id).map(PolicyColours::placeInFamily).orElse(0)
                  % (PALETTE - FIRST_SHARED);
    };
  }

  private static int placeInFamily(Policy policy) {
    List<Policy> family =
        Catalogue.policies().stream()
            .filter(other -> other.description().family() == policy.description().family())
            .toList();
    return family.indexOf(policy);
  }
}
