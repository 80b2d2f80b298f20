package farebox.format.table;

import farebox.engine.model.Fault;

/** A fault or a warning that an editor can show at its cell. */
public record CellFault(CellAddress address, String cause, String remedy) {

  public Fault toFault() {
    return new Fault(address.toString(), cause, remedy);
  }
}
