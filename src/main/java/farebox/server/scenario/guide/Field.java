package farebox.server.scenario.guide;

/**
 * A field of the guided form with what was typed into it.
 *
 * @param label names it in full, for a list of faults and for a screen reader
 */
public record Field(String name, String label, String text) {
  boolean isBlank() {
    return text.isBlank();
  }
}
