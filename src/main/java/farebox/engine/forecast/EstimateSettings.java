package farebox.engine.forecast;

import farebox.engine.forecast.response.Elasticities;
import farebox.engine.model.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to estimate a forecast.
 *
 * @param name of the new scenario; empty to name it after the one whose network it has
 * @param marketShare the share of customers who bought, of those who came while something was on
 *     sale. With it the model is a logit for each market; without, a willingness to pay for each
 *     product
 * @param periods empty for those of the network's scenario
 * @param elasticities the analyst's own; null to estimate them
 */
public record EstimateSettings(
    String name,
    @Nullable Double marketShare,
    List<Period> periods,
    @Nullable Elasticities elasticities) {
  public static final EstimateSettings DEFAULTS = new EstimateSettings("", null, List.of(), null);

  public EstimateSettings withElasticities(@Nullable Elasticities stated) {
    return new EstimateSettings(name, marketShare, periods, stated);
  }
}
