package farebox.server.departure;

import farebox.server.Guide;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DepartureGuideTest {

  @Test
  void printsWhatItSays() throws IOException, InterruptedException {
    Guide.assertPrintsWhatItSays(Path.of("docs/administrator/departures.md"), Path.of("."));
  }
}
