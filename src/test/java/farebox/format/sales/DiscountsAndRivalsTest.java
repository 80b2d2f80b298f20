package farebox.format.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.history.LocalDays;
import farebox.engine.history.RivalFare;
import farebox.engine.history.Sales;
import farebox.format.file.InputFile;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscountsAndRivalsTest {

  @ParameterizedTest
  @CsvSource({
    "'', '', 15",
    "0.00, '', 15",
    "No, '', 15",
    "25%, '', 20",
    "Railcard 25 %, '', 20",
    "Railcard, 22.5, 22.5",
    "'', 18, 18",
    "Railcard, '', NaN",
    "5, '', NaN",
    "100%, '', NaN"
  })
  void aDiscountedSaleStandsForItsPostedPriceOrForNone(
      String discount, String stated, double posted) {
    SalesExport export =
        Exports.read(
            "Travel date,Service,Booked at,Price,Railcard,Price before discount\n2026-03-20,7,2026-03-02,12,,\n2026-03-20,7,2026-03-03,15,%s,%s\n"
                .formatted(discount, stated));

    Sales sales = export.history().sales();
    assertThat(new double[] {sales.price(0), sales.price(1), sales.paid(1)})
        .containsExactly(new double[] {12, posted, 15}, within(1e-9));
    assertThat(Exports.causes(export))
        .isEqualTo(Double.isNaN(posted) ? List.of("UNKNOWN_DISCOUNT 1") : List.of());
  }

  @Test
  void aRefundFindsItsSaleByWhatWasPaidAndBothPartsKeepThePostedPrice() {
    SalesExport export =
        Exports.read(
            "Travel date,Service,Booked at,Seats,Price,Discount\n2026-03-20,7,2026-03-02,3,10,50%\n2026-03-20,7,2026-03-03,1,12,\n2026-03-20,7,2026-03-04,-1,10,\n");

    assertThat(Exports.sales(export))
        .containsExactlyInAnyOrder(
            "2 at 20, 2026-03-02", "1 at 12, 2026-03-03", "1 at 20, 2026-03-02, until 2026-03-04");
  }

  @Test
  void rivalsFaresAreReadUnderTheirOwnHeadingsWithoutThoseSoldOut() {
    RivalFares read =
        RivalFares.read(
            List.of(
                Exports.file(
                    "Observed at;Carrier;Origin;Destination;Departure date;Lowest fare\n02.03.2026 12:00;Coach;Ash;Birch;20.03.2026;9,99\n03.03.2026 12:00;Coach;Ash;Birch;20.03.2026;Sold out\n")),
            Exports.PARIS);

    int day = LocalDays.day(LocalDate.of(2026, 3, 20));
    assertThat(read.fares())
        .containsExactly(new RivalFare("Coach", "Ash", "Birch", day, day - 17.5, 9.99));
    assertThat(read.warnings())
        .anySatisfy(warning -> assertThat(warning.cause()).contains("1 row"));
  }

  @Test
  void aFareThatIsNoNumberIsAFaultInItsCell() {
    InputFile file = Exports.file("Seen at,Travel date,Price\n2026-03-02,2026-03-20,cheap\n");

    assertThatThrownBy(() -> RivalFares.read(List.of(file), Exports.PARIS))
        .hasMessageContainingAll("row 2", "cheap");
  }
}
