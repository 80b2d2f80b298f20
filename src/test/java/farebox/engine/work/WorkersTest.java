package farebox.engine.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void startedWorkIsDoneOnce(int threads) {
    try (var workers = new Workers(threads)) {
      Supplier<Integer> result = workers.start(new AtomicInteger()::incrementAndGet);

      assertThat(result.get()).isEqualTo(1);
      assertThat(result.get()).isEqualTo(1);
    }
  }

  @Test
  void aSpareThreadDoesStartedWorkUnasked() {
    var runs = new AtomicInteger();
    try (var workers = new Workers(2)) {
      Supplier<Integer> result = workers.start(runs::incrementAndGet);

      await().until(() -> runs.get() == 1);
      assertThat(result.get()).isEqualTo(1);
    }
  }

  @Test
  void whoeverAsksMeetsAFailureOnTheSpareThread() {
    var failure = new IllegalStateException("No price fits.");
    var runs = new AtomicInteger();
    try (var workers = new Workers(2)) {
      Supplier<Integer> result =
          workers.start(
              () -> {
                runs.incrementAndGet();
                throw failure;
              });
      await().until(() -> runs.get() == 1);

      assertThatThrownBy(result::get).isSameAs(failure);
    }
  }
}
