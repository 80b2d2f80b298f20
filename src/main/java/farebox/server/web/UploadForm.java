package farebox.server.web;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.file.FileBytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** A multipart form in which one name may stand for typed text, for files, or for both. */
public record UploadForm(MultipartFormDataInput parts) {
  public Set<String> names() {
    return parts.getValues().keySet();
  }

  /** Refuses any other name, which would otherwise be ignored without a word. */
  public void allowOnly(List<String> known) {
    names().stream()
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new InvalidInputException(
                  Wording.shortened(name),
                  "There is no field of this name.",
                  Spelling.remedy(name, known));
            });
  }

  /** Empty if no text has this name; several are joined as lines. */
  public Optional<String> text(String name) {
    return values(name)
        .filter(value -> !value.isFileItem())
        .map(FormValue::getValue)
        .reduce((one, other) -> one + "\n" + other);
  }

  /** The files that were chosen under this name, each with its own. */
  public List<Map.Entry<String, byte[]>> files(String name) {
    return values(name)
        .filter(
            value ->
                value.isFileItem() && value.getFileName() != null && !value.getFileName().isEmpty())
        .map(value -> Map.entry(Wording.shortened(value.getFileName()), bytes(value)))
        .toList();
  }

  /** The files under the name {@code file}: at least one, and at most so many. */
  public List<Map.Entry<String, byte[]>> mainFiles(int most) {
    List<Map.Entry<String, byte[]>> files = files("file");
    if (files.isEmpty() || files.size() > most) {
      throw FileBytes.fault(
          files.isEmpty() ? "No file was chosen." : files.size() + " files were chosen.",
          most == 1 ? "Choose one." : "Choose 1 to " + most + ".");
    }
    return files;
  }

  private Stream<FormValue> values(String name) {
    return parts.getValues().getOrDefault(name, List.of()).stream();
  }

  private static byte[] bytes(FormValue value) {
    try (InputStream in = value.getFileItem().getInputStream()) {
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
