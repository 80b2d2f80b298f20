package farebox.server.run;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.method.Description;
import farebox.engine.method.Setting;
import farebox.engine.policy.Policy;
import farebox.server.account.Roles;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The catalogue of policies, for scripts. */
@Path("/api/v1/policies")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Runs")
public class PolicyResource {
  /** A policy that a run may name. */
  public record PolicyEntry(
      String id, String name, String family, String summary, List<SettingEntry> settings) {
    static PolicyEntry of(Description policy) {
      return new PolicyEntry(
          policy.id(),
          policy.name(),
          lowerCase(policy.family()),
          policy.summary(),
          policy.settings().stream().map(SettingEntry::of).toList());
    }
  }

  /** A setting, with its default as one would type it. */
  public record SettingEntry(
      String name, String type, String defaultValue, String expects, String meaning) {
    static SettingEntry of(Setting<?> setting) {
      return new SettingEntry(
          setting.name(),
          lowerCase(setting.type()),
          setting.defaultValue().asText(),
          setting.expects(),
          setting.meaning());
    }
  }

  @GET
  @Operation(summary = "List the policies and their settings")
  public Listing<PolicyEntry> list() {
    return new Listing<>(
        Catalogue.policies().stream().map(Policy::description).map(PolicyEntry::of).toList(), null);
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
