package farebox.server.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.restassured.RestAssured;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * The base of a {@code @QuarkusTest} that drives Chromium. A test fails if a script does, if the
 * content security policy blocks anything, or if a page asks another host for something.
 */
public abstract class BrowserTest {
  private static final double PATIENCE_MILLIS = 60_000;
  private static final int PHONE_WIDTH = 375;

  /**
   * The browser and htmx also log a form that is rightly refused, and a request that is overtaken.
   */
  private static final String HARMLESS =
      ".*(status of|Status Error Code) 4(?!04).*|htmx:(afterRequest|sendAbort).*";

  /**
   * A test is quicker than any person, and would use a control before the page's scripts have run.
   * Playwright waits for a control to show, so each page stays hidden until it has loaded.
   */
  private static final String HIDE_UNTIL_LOADED =
      """
      const hidden = new CSSStyleSheet();
      hidden.replaceSync(":root { visibility: hidden }");
      document.adoptedStyleSheets = [hidden];
      addEventListener("load", () => setTimeout(() => (document.adoptedStyleSheets = [])));
      """;

  private static Browser browser;

  protected Page page;
  private final List<String> complaints = new ArrayList<>();

  @BeforeEach
  void openWindow() {
    page = newWindow();
  }

  @AfterEach
  void closeWindows() {
    browser.contexts().forEach(context -> context.close());
    assertThat(complaints).isEmpty();
  }

  /** A window with cookies of its own, as another user would have. */
  protected Page newWindow() {
    return newWindow(new Browser.NewContextOptions());
  }

  protected Page newWindowWithoutScripts() {
    return newWindow(new Browser.NewContextOptions().setJavaScriptEnabled(false));
  }

  protected Page newWindowIn(String timeZone) {
    return newWindow(new Browser.NewContextOptions().setTimezoneId(timeZone));
  }

  private Page newWindow(Browser.NewContextOptions options) {
    String origin = "http://localhost:" + RestAssured.port;
    Page window = browser().newContext(options.setBaseURL(origin)).newPage();
    if (!Boolean.FALSE.equals(options.javaScriptEnabled)) {
      window.addInitScript(HIDE_UNTIL_LOADED);
    }
    if (Boolean.getBoolean("farebox.slowNetwork")) {
      slowDown(window);
    }
    window.setDefaultTimeout(PATIENCE_MILLIS);
    window.onPageError(complaints::add);
    window.onConsoleMessage(
        message -> {
          if (message.type().equals("error") && !message.text().matches(HARMLESS)) {
            complaints.add(message.text());
          }
        });
    return window;
  }

  /** Delays every request, which brings out a test that races its page. */
  private static void slowDown(Page window) {
    var conditions = new JsonObject();
    conditions.addProperty("offline", false);
    conditions.addProperty("latency", 150);
    conditions.addProperty("downloadThroughput", -1);
    conditions.addProperty("uploadThroughput", -1);
    CDPSession session = window.context().newCDPSession(window);
    session.send("Network.enable");
    session.send("Network.emulateNetworkConditions", conditions);
    var uncached = new JsonObject();
    uncached.addProperty("cacheDisabled", true);
    session.send("Network.setCacheDisabled", uncached);
  }

  protected Locator button(String name) {
    return loadedPage()
        .getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  protected Locator link(String name) {
    return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  protected Locator field(String label) {
    return loadedPage().getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  /** Not every action waits for its control to show: choosing a file and pressing a key do not. */
  protected Page loadedPage() {
    page.locator(":root").waitFor();
    return page;
  }

  protected void fill(String label, String text) {
    field(label).fill(text);
  }

  protected static FilePayload file(String name, String text) {
    return new FilePayload(name, "application/octet-stream", text.getBytes(StandardCharsets.UTF_8));
  }

  /** Every chart is drawn, and at a phone's width nothing sticks out of the window. */
  protected void assertPageIsWhole() {
    PlaywrightAssertions.assertThat(loadedPage().locator("[data-chart]:not([data-drawn])"))
        .hasCount(0);
    var wide = page.viewportSize();
    page.setViewportSize(PHONE_WIDTH, wide.height);
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(PHONE_WIDTH);
    page.setViewportSize(wide.width, wide.height);
  }

  /** One browser for all tests. It ends with its driver, when this process does. */
  private static Browser browser() {
    if (browser == null) {
      var options =
          new BrowserType.LaunchOptions().setArgs(List.of("--disable-background-networking"));
      installedChromium().ifPresent(options::setExecutablePath);
      var driver =
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"));
      browser = Playwright.create(driver).chromium().launch(options);
      PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    }
    return browser;
  }

  /** The one that the launcher found, or one on the path. Without either, Playwright's own. */
  private static Optional<Path> installedChromium() {
    Stream<Path> onPath =
        Stream.of("chromium-headless-shell", "chromium")
            .flatMap(
                name ->
                    Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)));
    return Stream.concat(Stream.ofNullable(System.getenv("FAREBOX_BROWSER")).map(Path::of), onPath)
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
