package farebox.server.line.publication;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A publication, with what became of each of its dates. */
public record PublicationDetail(@JsonUnwrapped PublicationSummary publication, List<Date> dates) {

  /**
   * One date. The solve of its departure lists each fare that changed.
   *
   * @param largestChange the share by which the fare that moved most did so
   * @param version the line's, from which it was on sale
   */
  public record Date(
      LocalDate date,
      long departure,
      long solve,
      PricedDate.State state,
      double largestChange,
      @Nullable Long version,
      @Nullable Instant decidedAt,
      @Nullable String decidedBy) {

    public static Date of(PricedDate date) {
      return new Date(
          date.travelDate,
          date.departureId,
          date.solveId,
          date.state,
          date.largestChange,
          date.version,
          date.decidedAt,
          date.decidedBy);
    }
  }

  public static PublicationDetail of(Publication publication) {
    return new PublicationDetail(
        PublicationSummary.of(publication),
        PricedDates.of(publication).values().stream().map(Date::of).toList());
  }
}
