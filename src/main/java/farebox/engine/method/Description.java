package farebox.engine.method;

import java.util.List;

/**
 * A policy's or bound's entry in the catalogue, from which forms and docs are made.
 *
 * @param id the name that scripts use; it never changes
 * @param name a few words that can start a sentence, such as "Static prices with fixed coaches"
 * @param summary one plain sentence for an analyst
 */
public record Description(
    String id, String name, Family family, String summary, List<Setting<?>> settings) {

  public Description {
    settings = List.copyOf(settings);
  }

  public Description(
      String id, String name, Family family, String summary, Setting<?>... settings) {
    this(id, name, family, summary, List.of(settings));
  }
}
