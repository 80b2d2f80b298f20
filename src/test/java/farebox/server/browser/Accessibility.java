package farebox.server.browser;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.ArrayList;
import java.util.List;

/** Runs axe-core on open pages, light and dark, and looks for figures that a phone cuts off. */
final class Accessibility {

  /** The editor's grid and a line's calendar scroll, as a spreadsheet does. */
  private static final String CUT_OFF =
      """
      [...document.querySelectorAll(".scroll:not(:has(.cells, .calendar)), .facts div, html")]
        .filter((box) => box.scrollWidth > box.clientWidth + 1)
        .map((box) => box.innerText.slice(0, 40))
      """;

  private Accessibility() {}

  static List<String> findings(Page page) {
    List<String> findings = new ArrayList<>(violations(new AxeBuilder(page)));
    var wide = page.viewportSize();
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    page.setViewportSize(390, wide.height);
    // Only the colours differ in the dark, and buttons take a moment to change theirs.
    page.evaluate(
        "new Promise(requestAnimationFrame).then(() => document.getAnimations().forEach((each) => each.finish()))");
    findings.addAll(
        violations(
            new AxeBuilder(page)
                .withRules(
                    List.of(
                        "color-contrast", "link-in-text-block", "scrollable-region-focusable"))));
    ((List<?>) page.evaluate(CUT_OFF)).forEach(text -> findings.add("cuts off " + text));
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    page.setViewportSize(wide.width, wide.height);
    return findings.stream().map(finding -> page.url() + " " + finding).toList();
  }

  /** The legacy mode opens no second window, which only frames need. */
  private static List<String> violations(AxeBuilder axe) {
    return axe.setLegacyMode(true).analyze().getViolations().stream()
        .flatMap(rule -> rule.getNodes().stream().map(node -> rule.getId() + " " + node.getHtml()))
        .toList();
  }
}
