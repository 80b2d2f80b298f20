package farebox.engine.validation;

import farebox.engine.model.Fault;

/** A fault or a warning whose place a reader can still turn into a line or a cell of its file. */
public record Finding(FieldPath path, String cause, String remedy) {

  public Fault toFault() {
    return new Fault(path.toString(), cause, remedy);
  }
}
