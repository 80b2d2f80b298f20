package farebox.engine.solver.network.sales;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.Market;
import farebox.engine.work.Workers;
import java.util.ArrayList;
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
    List<Market> markets = joinedMarkets(demand);
    blocks = new LogitBlock[markets.size() * scenario.horizon().periodCount()];
    workers.forEach(
        blocks.length,
        at ->
            blocks[at] =
                LogitBlock.of(demand, markets.get(at % markets.size()), at / markets.size()));
  }

  /** Joins neighbouring markets until each has enough options for a block. */
  private static List<Market> joinedMarkets(CompiledDemand demand) {
    List<Market> markets = demand.markets();
    List<Market> joined = new ArrayList<>();
    int from = 0;
    int options = 0;
    for (int at = 0; at < markets.size(); at++) {
      options += markets.get(at).optionCount(demand);
      if (options >= OPTIONS_PER_BLOCK || at == markets.size() - 1) {
        joined.add(Market.union(markets.subList(from, at + 1)));
        from = at + 1;
        options = 0;
      }
    }
    return joined;
  }

  public CompiledScenario scenario() {
    return scenario;
  }

  List<LogitBlock> blocksFrom(int period) {
    return Arrays.stream(blocks).filter(block -> block.period() >= period).toList();
  }
}
