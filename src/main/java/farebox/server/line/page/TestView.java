package farebox.server.line.page;

import farebox.engine.experiment.MeasuredGain;
import farebox.engine.text.NumberText;
import farebox.server.line.season.PriceTests;

/** A price test as its page shows it. */
public record TestView(LineFrame frame, PriceTests.Summary test) {

  public String headline() {
    MeasuredGain gain = test.gain();
    if (gain == null) {
      return test.running()
          ? frame.today().isAfter(test.firstDate())
              ? "Too few of its departures have left to measure a gain. That takes two or three weeks."
              : "Its first departures leave on " + DateMethods.inFull(test.firstDate()) + "."
          : "Too few of its departures left to measure a gain.";
    }
    double share = gain.share().value();
    return "%s %s%% %s than the baseline."
        .formatted(
            test.running() ? "So far, Farebox has earned" : "Farebox earned",
            NumberText.tenths(100 * Math.abs(share)),
            share < 0 ? "less" : "more");
  }

  public String interval(MeasuredGain gain) {
    return "The true gain lies between %s and %s, with 95%% confidence, %s That is %s on Farebox's %s, between %s and %s."
        .formatted(
            DateMethods.signed(gain.share().low()),
            DateMethods.signed(gain.share().high()),
            gain.isSignificant()
                ? "so the difference is not luck."
                : "so the difference may still be luck.",
            frame.money().brief(gain.money().value()),
            NumberText.count(gain.pairs(), "departure"),
            frame.money().brief(gain.money().low()),
            frame.money().brief(gain.money().high()));
  }
}
