package farebox.server.run.view;

import farebox.engine.run.TrainResult;
import farebox.engine.text.NumberText;
import farebox.server.web.Slice;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Each train drawn as the coaches that it most often runs with. */
public record CoachesView(ResultView page) {
  private static final int TRAINS_A_PAGE = 12;

  /**
   * A train and its most frequent formation.
   *
   * @param coaches the style of each coach, padded to the longest train's length
   */
  public record Drawing(
      TrainResult train, TrainResult.FormationShare usual, List<String> coaches) {}

  public boolean isShown() {
    return !results().isEmpty();
  }

  public String sentence() {
    double reserved = results().stream().mapToDouble(TrainResult::reserved).sum();
    double unreserved = results().stream().mapToDouble(TrainResult::unreserved).sum();
    if (results().stream().allMatch(train -> train.formations().size() == 1)) {
      return "Run %s: %s reserved and %s unreserved."
          .formatted(
              NumberText.count(reserved + unreserved, "coach"),
              NumberText.whole(reserved),
              NumberText.whole(unreserved));
    }
    return "The coaches follow the sales. On average %s run: %s reserved and %s unreserved. Each train is drawn as it most often runs."
        .formatted(
            NumberText.tenths(reserved + unreserved),
            NumberText.tenths(reserved),
            NumberText.tenths(unreserved));
  }

  public Slice<Drawing> trains() {
    int longest =
        results().stream()
            .flatMap(train -> train.formations().stream())
            .mapToInt(formation -> formation.reserved() + formation.unreserved())
            .max()
            .orElse(0);
    return Slice.of(results(), page.query().page("formations"), TRAINS_A_PAGE)
        .map(train -> draw(train, longest));
  }

  private static Drawing draw(TrainResult train, int longest) {
    TrainResult.FormationShare usual = train.formations().get(0);
    List<String> coaches =
        Stream.of(
                Collections.nCopies(usual.unreserved(), "unreserved"),
                Collections.nCopies(usual.reserved(), "reserved"),
                Collections.nCopies(longest - usual.reserved() - usual.unreserved(), "spare"))
            .flatMap(List::stream)
            .toList();
    return new Drawing(train, usual, coaches);
  }

  private List<TrainResult> results() {
    return page.focus().result().coaches();
  }
}
