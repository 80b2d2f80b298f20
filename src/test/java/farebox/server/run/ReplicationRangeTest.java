package farebox.server.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.run.RunRequest;
import farebox.engine.run.Shard;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class ReplicationRangeTest {

  @Property(tries = 300, seed = "1")
  void thePiecesHoldEachReplicationOnceAndMakeUpTheWholeProgress(
      @ForAll @IntRange(max = 100) int first,
      @ForAll @IntRange(min = 1, max = 1000) int done,
      @ForAll @IntRange(max = 999_000) int left,
      @ForAll @DoubleRange(max = 100) double seconds) {
    var whole = new ReplicationRange(0, first, first + done + left);
    var request = RunRequest.of(List.of("auto"), whole.end(), 1);
    int next = first + done;
    double share = whole.upTo(next).share(request);

    for (ReplicationRange piece :
        whole.after(new Shard(first, Collections.nCopies(done, null), null, seconds), 1)) {
      assertThat(piece.first()).isEqualTo(next).isLessThan(piece.end());
      next = piece.end();
      share += piece.share(request);
    }

    assertThat(next).isEqualTo(whole.end());
    assertThat(share).isCloseTo(whole.share(request), within(1e-12));
  }
}
