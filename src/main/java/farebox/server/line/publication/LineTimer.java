package farebox.server.line.publication;

import farebox.server.clock.DueWork;
import farebox.server.database.Outage;
import farebox.server.job.Failures;
import farebox.server.line.Line;
import farebox.server.line.Lines;
import farebox.server.line.upload.Uploads;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.function.Consumer;

/** Starts whatever a line has to do next: an upload's step, or else a pricing that is due. */
@Singleton
class LineTimer implements DueWork {

  private final Lines lines;
  private final Uploads uploads;
  private final PricingLifecycle pricing;

  LineTimer(Lines lines, Uploads uploads, PricingLifecycle pricing) {
    this.lines = lines;
    this.uploads = uploads;
    this.pricing = pricing;
  }

  @Override
  public void startDue() {
    for (long id : lines.working()) {
      try {
        withLine(id, this::startNext);
      } catch (RuntimeException | VirtualMachineError failure) {
        if (Outage.isTransient(failure)) {
          throw failure;
        }
        // If it stayed due, it would fail each second and hold up the lines after it.
        String reason = Failures.reasonFor("Line " + id, failure);
        withLine(id, line -> pricing.failToBegin(line, reason));
      }
    }
  }

  private void startNext(Line line) {
    if (!pricing.goesOn(line) && !uploads.startNext(line)) {
      uploads.discardOldPreviews(line);
      pricing.beginIfDue(line);
    }
  }

  /** A line that is locked is being seen to, and the next poll looks at it again. */
  private static void withLine(long id, Consumer<Line> step) {
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                Line.getSession()
                    .createNativeQuery(
                        "select * from line where id = ?1 for no key update skip locked",
                        Line.class)
                    .setParameter(1, id)
                    .uniqueResultOptional()
                    .ifPresent(step));
  }
}
