package farebox.format.document;

import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one object. A misspelt field is reported and then read as the one it stands for, so
 * that one slip makes one fault.
 */
public final class Fields {

  private final Value owner;
  private final List<String> known;
  private final @Nullable Node[] values;

  Fields(Value owner, List<String> known) {
    this.owner = owner;
    this.known = known;
    this.values = new Node[known.size()];
    if (owner.node() instanceof Node.Struct struct) {
      for (int i = 0; i < struct.names().size(); i++) {
        take(struct, struct.names().get(i), struct.values().get(i));
      }
    } else {
      Arrays.fill(values, new Node.Unreadable(owner.node().origin()));
    }
  }

  public Value get(String name) {
    Node value = values[known.indexOf(name)];
    return owner.child(name, value == null ? new Node.Absent(owner.node().origin()) : value);
  }

  /** Whether the object may have a field of this name. */
  public boolean knows(String name) {
    return known.contains(name);
  }

  /** Whether the field is there. None is in an object that could not be read. */
  public boolean has(String name) {
    Node value = values[known.indexOf(name)];
    return owner.node() instanceof Node.Struct && value != null && !(value instanceof Node.Absent);
  }

  /** Records a fault for each of these fields that is there, as they do not belong. */
  public void forbid(List<String> names, String cause, String remedy) {
    for (String name : names) {
      if (has(name)) {
        get(name).fault(cause, remedy);
      }
    }
  }

  private void take(Node.Struct struct, String name, Node value) {
    int index = known.indexOf(name);
    if (index < 0) {
      takeUnknown(struct, name, value);
    } else if (values[index] == null) {
      values[index] = value;
    } else {
      owner.child(name, value).duplicate();
    }
  }

  private void takeUnknown(Node.Struct struct, String name, Node value) {
    String cause = "There is no field " + Wording.quoted(name) + " here.";
    owner.child(name, value).fault(cause, Spelling.remedy(name, known));
    Spelling.closest(name, known)
        .filter(meant -> values[known.indexOf(meant)] == null && !struct.names().contains(meant))
        .ifPresent(meant -> values[known.indexOf(meant)] = value);
  }
}
