package farebox.server.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** Answers with a file for the browser to save. */
public final class Download {
  private Download() {}

  /** The name is reduced to characters that are safe in a header and on any file system. */
  public static Response of(String fileName, String mediaType, byte[] content) {
    String safeName = fileName.replaceAll("[^A-Za-z0-9.]+", "-");
    return Response.ok(content, mediaType)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + safeName + "\"")
        .build();
  }
}
