package farebox.engine.solver.network.sales;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.work.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * A logit forecast cut into blocks that threads work on side by side. The cut follows from the
 * scenario alone, so no figure depends on the number of threads. Threads share it.
 */
public final class SalesModel {

  /** Enough to be worth a thread's while, and few enough to stay in its cache. */
  private static final int OPTIONS_PER_BLOCK = 4000;

  private final CompiledScenario scenario;
  private final LogitBlock[] blocks;

  public SalesModel(CompiledScenario scenario, Workers workers) {
    this.scenario = scenario;
    CompiledDemand demand = scenario.demand();
    List<LogitMarket> markets =
        LogitMarket.joined(LogitMarket.allOf(scenario), demand, OPTIONS_PER_BLOCK);
    blocks = new LogitBlock[markets.size() * scenario.horizon().periodCount()];
    workers.forEach(
        blocks.length,
        at ->
            blocks[at] =
                LogitBlock.of(demand, markets.get(at % markets.size()), at / markets.size()));
  }

  public CompiledScenario scenario() {
    return scenario;
  }

  List<LogitBlock> blocksFrom(int period) {
    return Arrays.stream(blocks).filter(block -> block.period() >= period).toList();
  }
}
