package farebox.format.scenario;

import farebox.engine.model.Network;
import farebox.format.document.Document;
import farebox.format.document.JsonInput;
import farebox.format.document.JsonOutput;

/** A network alone, as it is stored: equal networks give equal bytes. */
public final class NetworkJson {

  private NetworkJson() {}

  /**
   * Checks the shape only: the meaning is checked with the scenario that the network is part of.
   */
  public static Network read(byte[] json) {
    return Document.read(JsonInput.read(json, JsonInput::tree), NetworkReader::read);
  }

  public static byte[] write(Network network) {
    return JsonOutput.compact(out -> new NetworkWriter(out).write(network));
  }
}
