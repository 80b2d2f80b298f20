package farebox.engine.season;

import farebox.engine.model.Cabin;
import farebox.engine.text.NumberText;
import org.jspecify.annotations.Nullable;

/** How a service differs from the network on some dates. {@link ServiceChanges} applies them. */
public sealed interface ServiceChange {

  /** The most seats that one change may give or add. */
  int MAX_SEATS = 100_000;

  String service();

  TravelDates dates();

  /** As in "Run V3 with 70 seats on Fridays". */
  String inWords();

  /**
   * A bigger or a smaller vehicle: so many seats on every leg that has the cabin.
   *
   * @param cabin may be null if the service has only one
   */
  record Seats(String service, TravelDates dates, @Nullable String cabin, int seats)
      implements ServiceChange {
    public Seats {
      check(seats);
    }

    @Override
    public String inWords() {
      return "Run " + service + " with " + count(seats, cabin) + " " + dates.inWords();
    }
  }

  /** A relief coach: so many seats more or, if negative, fewer. Otherwise as {@link Seats}. */
  record ExtraSeats(String service, TravelDates dates, @Nullable String cabin, int seats)
      implements ServiceChange {
    public ExtraSeats {
      check(Math.abs(seats));
    }

    @Override
    public String inWords() {
      return (seats < 0 ? "Take %s off %s %s" : "Add %s to %s %s")
          .formatted(count(Math.abs(seats), cabin), service, dates.inWords());
    }
  }

  /** Nothing is on sale, and the lack of sales is not taken for a lack of demand. */
  record NotRunning(String service, TravelDates dates) implements ServiceChange {
    @Override
    public String inWords() {
      return "Cancel " + service + " " + dates.inWords();
    }
  }

  private static String count(int seats, @Nullable String cabin) {
    return NumberText.count(seats, "seat")
        + (cabin == null || cabin.equals(Cabin.STANDARD) ? "" : " in " + cabin);
  }

  private static void check(int seats) {
    if (seats < 0 || seats > MAX_SEATS) {
      throw new IllegalArgumentException("The seats are out of range");
    }
  }
}
