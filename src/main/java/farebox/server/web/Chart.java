package farebox.server.web;

import io.vertx.core.json.Json;
import java.util.Locale;

/**
 * A chart's data. The template tag {@code chart} puts it on a page, and the script {@code
 * frontend/static/charts/KIND.js} draws it.
 */
public interface Chart {
  /** The name of the script that draws it: time-distance for a {@code TimeDistanceChart}. */
  default String kind() {
    return getClass()
        .getSimpleName()
        .replace("Chart", "")
        .replaceAll("(?<=.)([A-Z])", "-$1")
        .toLowerCase(Locale.ROOT);
  }

  /** What it shows, for those who cannot see it. */
  String description();

  default String json() {
    return Json.encode(this);
  }
}
