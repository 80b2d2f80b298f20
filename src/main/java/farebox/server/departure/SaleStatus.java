package farebox.server.departure;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Whether a departure has offers. */
public enum SaleStatus {
  /** Its line has published no prices for it, and none are asked for. */
  NOT_OPEN,
  /** Its first solve has not ended. */
  SOLVING,
  /** No solve has succeeded yet, and the last one failed. */
  FAILED,
  ON_SALE,
  DEPARTED;

  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
