package farebox.server.departure.solve;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import farebox.server.web.HttpProblem;

/** A solve, with each price and formation that it changed. */
public record SolveDetail(@JsonUnwrapped SolveSummary solve, @JsonUnwrapped SolveChanges changes) {
  public static SolveDetail find(long departure, long id) {
    return Solve.<Solve>find("departureId = ?1 and id = ?2", departure, id)
        .firstResultOptional()
        .map(found -> new SolveDetail(SolveSummary.of(found), found.changes()))
        .orElseThrow(() -> HttpProblem.notFound("solve " + id + " of departure " + departure));
  }
}
