package farebox.server.help;

import io.quarkus.qute.TemplateExtension;
import java.util.Locale;

/** Names the rows of the glossary, for its page and for the template tag {@code term}. */
@TemplateExtension
public final class GlossaryAnchors {
  private GlossaryAnchors() {}

  static String termId(String term) {
    return "term-" + term.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
  }
}
