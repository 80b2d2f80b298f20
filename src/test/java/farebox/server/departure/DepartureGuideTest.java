package farebox.server.departure;

import farebox.server.Guide;
import java.io.IOException;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import java.nio.file.Path;

@QuarkusTest
class DepartureGuideTest {

  @Test
  void printsWhatItSays() throws IOException, InterruptedException {
    Guide.assertPrintsWhatItSays(Path.of("docs/departures.md"), Path.of("."));
  }
}
