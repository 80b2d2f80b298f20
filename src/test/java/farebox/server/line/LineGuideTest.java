package farebox.server.line;

import farebox.server.Guide;
import java.io.IOException;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import java.nio.file.Path;

@QuarkusTest
class LineGuideTest {

  @Test
  void printsWhatItSays(@TempDir Path folder) throws IOException, InterruptedException {
    Guide.assertPrintsWhatItSays(Path.of("docs/lines.md"), folder);
  }
}
