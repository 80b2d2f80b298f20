package farebox.format.document;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.FieldPath;
import farebox.engine.validation.Finding;
import farebox.engine.validation.Validation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** One reading of a tree of nodes, and the faults met on the way. */
public final class Document {

  private final Node root;
  private final List<Finding> faults = new ArrayList<>();
  private final Set<FieldPath> unread = new HashSet<>();

  public Document(Node root) {
    this.root = root;
  }

  /** Reads a whole JSON file, or throws {@link InvalidInputException} with every fault in it. */
  public static <T> T read(byte[] json, Function<Value, T> reader) {
    return read(JsonTree.parse(json), reader);
  }

  /** The same for a tree. */
  public static <T> T read(Node root, Function<Value, T> reader) {
    Document document = new Document(root);
    T result = reader.apply(document.top());
    document.throwFaults();
    return result;
  }

  public Value top() {
    return new Value(this, root, FieldPath.ROOT);
  }

  public List<Finding> faults() {
    return Collections.unmodifiableList(faults);
  }

  /** Adds a fault of meaning, unless it only echoes a value that could not be read. */
  public void addUnlessUnread(Finding finding) {
    for (FieldPath at = finding.path(); at != null; at = at.parent()) {
      if (unread.contains(at)) {
        return;
      }
    }
    faults.add(finding);
  }

  public Origin originOf(Finding finding) {
    return root.originOf(finding.path());
  }

  /** Gives each finding its place in the file. */
  public List<Fault> placed(List<Finding> findings) {
    return Validation.listed(
        findings,
        each -> new Fault(originOf(each).describe(each.path()), each.cause(), each.remedy()));
  }

  public void throwFaults() {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(placed(faults));
    }
  }

  void add(Finding finding) {
    faults.add(finding);
  }

  void markUnread(FieldPath path) {
    unread.add(path);
  }
}
