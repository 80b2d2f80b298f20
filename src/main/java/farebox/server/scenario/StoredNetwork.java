package farebox.server.scenario;

import farebox.engine.model.Network;
import farebox.format.scenario.NetworkJson;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.apache.commons.codec.digest.DigestUtils;
import org.hibernate.annotations.Immutable;

/** A network, stored once however many forecasts use it. */
@Entity
@Immutable
@Table(name = "network")
public class StoredNetwork extends PanacheEntityBase {
  /** Plain SQL, so that two people may store the same network at the same moment. */
  private static final String INSERT =
      """
      insert into network (digest, document, title, services, legs, products)
      values (?1, ?2, ?3, ?4, ?5, ?6) on conflict (digest) do nothing
      """;

  @Id private long id;
  private String digest;

  @Basic(fetch = FetchType.LAZY)
  private byte[] document;

  private String title;
  private int services;
  private int legs;
  private int products;

  protected StoredNetwork() {}

  /** The stored network with this content, stored now if it is new. */
  static StoredNetwork holding(Network network) {
    byte[] document = NetworkJson.write(network);
    String digest = DigestUtils.sha256Hex(document);
    getEntityManager()
        .createNativeQuery(INSERT)
        .setParameter(1, digest)
        .setParameter(2, document)
        .setParameter(3, StoppingPattern.titleOf(network))
        .setParameter(4, network.services().size())
        .setParameter(5, network.legs().size())
        .setParameter(6, network.products().size())
        .executeUpdate();
    return find("digest", digest).singleResult();
  }

  Network content() {
    return NetworkJson.read(document);
  }

  public long id() {
    return id;
  }

  /** The SHA-256 of its canonical JSON. */
  public String digest() {
    return digest;
  }

  public String title() {
    return title;
  }

  public int services() {
    return services;
  }

  public int legs() {
    return legs;
  }

  public int products() {
    return products;
  }
}
