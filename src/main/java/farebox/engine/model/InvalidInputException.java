package farebox.engine.model;

import java.util.List;
import java.util.stream.Collectors;

/** The user's input is at fault. It becomes exit status 2, a 422 or a message on the page. */
public final class InvalidInputException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  private final transient List<Fault> faults;

  public InvalidInputException(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  public InvalidInputException(String place, String cause, String remedy) {
    this(List.of(new Fault(place, cause, remedy)));
  }

  public List<Fault> faults() {
    return faults;
  }
}
