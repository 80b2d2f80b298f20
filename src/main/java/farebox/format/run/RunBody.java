package farebox.format.run;

import farebox.engine.study.RunRequest;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code POST /runs}, which {@code compare --run} takes too.
 *
 * @param scenario the stored scenario's id, which the command line does not need
 * @param revision null for the latest
 */
public record RunBody(
    @Nullable String scenario,
    @Nullable Integer revision,
    @Nullable String name,
    RunRequest request) {}
