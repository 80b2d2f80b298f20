package farebox.format.table;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Validation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The faults and warnings met while reading some tables. */
public final class TableFindings {

  private final List<CellFault> faults = new ArrayList<>();
  private final List<CellFault> warnings = new ArrayList<>();

  public void fault(CellAddress at, String cause, String remedy) {
    faults.add(new CellFault(at, cause, remedy));
  }

  public void warn(CellAddress at, String cause, String remedy) {
    warnings.add(new CellFault(at, cause, remedy));
  }

  public List<CellFault> faults() {
    return Collections.unmodifiableList(faults);
  }

  int faultCount() {
    return faults.size();
  }

  public List<CellFault> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** Throws {@link InvalidInputException} if there is any fault. */
  public void throwFaults() {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(Validation.listed(faults, CellFault::toFault));
    }
  }
}
