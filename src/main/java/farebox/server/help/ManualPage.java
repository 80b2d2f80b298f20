package farebox.server.help;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.jspecify.annotations.Nullable;

/**
 * One Markdown page of the manual, as HTML whose links stay within the application.
 *
 * @param name its path below {@code docs/}, without the extension
 */
public record ManualPage(String name, String title, String html) {
  private static final String ROOT = "/help/";
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  static ManualPage of(String name, String markdown) {
    // Comments mark the generated parts of a page, and would otherwise be shown as text.
    Node document =
        Parser.builder()
            .extensions(EXTENSIONS)
            .build()
            .parse(markdown.replaceAll("(?s)<!--.*?-->", ""));
    String html =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .attributeProviderFactory(
                context -> (node, tag, attributes) -> adapt(name, node, tag, attributes))
            .build()
            .render(document);
    return new ManualPage(name, textOf(document.getFirstChild()), html);
  }

  public boolean is(String page) {
    return name.equals(page);
  }

  private static void adapt(String page, Node node, String tag, Map<String, String> attributes) {
    if (node instanceof Link) {
      attributes.compute("href", (key, target) -> address(page, target));
    } else if (node instanceof Image) {
      attributes.compute("src", (key, target) -> address(page, target));
    } else if (node instanceof TableBlock
        || (node instanceof FencedCodeBlock && tag.equals("pre"))) {
      // They may scroll sideways, which the keyboard must be able to do too.
      attributes.put("tabindex", "0");
    } else if (page.equals("glossary")
        && node instanceof TableRow
        && node.getParent() instanceof TableBody) {
      attributes.put("id", GlossaryAnchors.termId(textOf(node.getFirstChild().getFirstChild())));
    }
  }

  /** Null for a file outside the manual, such as source code, which the application lacks. */
  private static @Nullable String address(String page, String target) {
    if (target.startsWith("#") || target.contains("://")) {
      return target;
    }
    String resolved = URI.create(ROOT + page).resolve(target).toString();
    return resolved.startsWith(ROOT) && resolved.matches(".*\\.(png|md(#.*)?)")
        ? resolved.replaceFirst("\\.md(?=#|$)", "")
        : null;
  }

  private static String textOf(Node node) {
    return TextContentRenderer.builder().build().render(node).strip();
  }
}
