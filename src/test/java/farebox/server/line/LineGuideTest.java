package farebox.server.line;

import farebox.server.Guide;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class LineGuideTest {

  @Test
  void printsWhatItSays(@TempDir Path folder) throws IOException, InterruptedException {
    Guide.assertPrintsWhatItSays(Path.of("docs/administrator/lines.md"), folder);
  }
}
