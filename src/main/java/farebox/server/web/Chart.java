package farebox.server.web;

import io.vertx.core.json.Json;

/**
 * A chart's data. The template tag {@code chart} puts it on a page, and the script {@code
 * frontend/static/charts/KIND.js} draws it.
 */
public interface Chart {
  /** The name of the script that draws it. */
  String kind();

  /** What it shows, for those who cannot see it. */
  String description();

  default String json() {
    return Json.encode(this);
  }
}
