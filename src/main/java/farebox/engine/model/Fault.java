package farebox.engine.model;

/**
 * One thing wrong with a user's input, or worth a warning.
 *
 * @param place where, such as {@code network.legs[2].seats}
 * @param cause what is wrong, naming the value
 * @param remedy what to do about it
 */
public record Fault(String place, String cause, String remedy) {

  @Override
  public String toString() {
    return place + ": " + cause + " " + remedy;
  }
}
