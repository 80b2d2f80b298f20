package farebox.format.timetable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.model.Product;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import org.junit.jupiter.api.Test;

class SuggestedSettingsTest {
  private static TimetableFile timetable(String type) {
    String table =
        "Train,Train type,Station,Arrival,Departure,Km\nA,X,Ash,,8:00,0\nA,X,Birch,10:00,,150"
            .replace("X", type);
    return TimetableFile.read("day.csv", table.getBytes(UTF_8), null);
  }

  private static ImportRequest suggested(ImportRequest earlier, String type) {
    return SuggestedSettings.of(earlier, timetable(type).timetable());
  }

  @Test
  void aCoachLineGetsOneCabinAndLaddersWithoutAWarning() {
    var imported =
        TimetableImport.of(
            "day.csv",
            timetable("Bus"),
            suggested(ImportRequest.DEFAULTS, "Bus"),
            Workers.SERIAL,
            Progress.NONE);

    assertThat(imported.warnings()).isEmpty();
    assertThat(imported.day().scenario().network().products())
        .extracting(Product::currentPrice)
        .containsExactly(11.99);
  }

  @Test
  void suggestionsFollowTheModeButAUsersTablesStay() {
    ImportRequest coaches = suggested(ImportRequest.DEFAULTS, "Bus");
    ImportRequest own = coaches.with(ImportField.SEATS, "Train type,Cabin,Seats\n,standard,71");

    assertThat(suggested(coaches, "IC").get(ImportField.FARES)).contains("first");
    assertThat(suggested(own, "IC")).isEqualTo(own);
  }
}
