package dev.counterpart.dapr;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.KnownType;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** The twins of the types in recordings/Cart.cs. */
final class Shop {
  static final String NAMESPACE = "http://schemas.datacontract.org/2004/07/Demo.Shop";
  static final Item PEN =
      new Item(UUID.fromString("a06ced64-4f42-48ad-84dd-46ae6a7e333d"), "Pen", "1.50");
  static final Gift ROSE = new Gift("Rose", "3", "é");

  private Shop() {}

  @DataContract(name = "Item", namespace = NAMESPACE)
  @KnownType(Gift.class)
  public static class Item {
    @DataMember public UUID id;
    @DataMember public String name;
    @DataMember public BigDecimal price;

    public Item() {}

    Item(UUID id, String name, String price) {
      this.id = id;
      this.name = name;
      this.price = new BigDecimal(price);
    }

    @Override
    public String toString() {
      return id + " " + name + " " + price;
    }
  }

  @DataContract(name = "Gift", namespace = NAMESPACE)
  public static class Gift extends Item {
    @DataMember public String note;

    public Gift() {}

    Gift(String name, String price, String note) {
      super(new UUID(0, 0), name, price);
      this.note = note;
    }

    @Override
    public String toString() {
      return super.toString() + " " + note;
    }
  }

  @ActorInterface(namespace = "Demo.Shop", name = "ICart")
  interface Cart {
    void clear();

    int add(
        @RemoteName("item") Item item,
        @RemoteName("count") int count,
        @RemoteName("coupon") String coupon);

    void keep(@RemoteName("item") Item item);

    Item kept();

    List<Item> items();

    Map<String, Duration> waits(
        @RemoteName("since") Instant since,
        @RemoteName("limit") Integer limit,
        @RemoteName("token") byte[] token);

    String echo(@RemoteName("text") String text);

    void fail();
  }

  @ActorInterface(namespace = "Demo.Shop", name = "ICart")
  interface AsyncCart {
    CompletableFuture<Void> clear();

    @RemoteName("Add")
    CompletionStage<Integer> put(
        @RemoteName("item") Item item,
        @RemoteName("count") int count,
        @RemoteName("coupon") String coupon);

    CompletableFuture<List<Item>> items();

    CompletableFuture<Void> fail();
  }

  /** Does what the recorded actor did, and notes the arguments that it got. */
  static class JavaCart implements Cart {
    final List<Object> received = new ArrayList<>();

    @Override
    public void clear() {
      received.add("clear");
    }

    @Override
    public int add(Item item, int count, String coupon) {
      Collections.addAll(received, item, count, coupon);
      return count + 1;
    }

    @Override
    public void keep(Item item) {
      received.add(item);
    }

    @Override
    public Item kept() {
      return PEN;
    }

    @Override
    public List<Item> items() {
      return List.of(PEN, ROSE);
    }

    @Override
    public Map<String, Duration> waits(Instant since, Integer limit, byte[] token) {
      Collections.addAll(received, since, limit, token);
      return Map.of("post", Duration.ofHours(36));
    }

    @Override
    public String echo(String text) {
      return text;
    }

    @Override
    public void fail() {
      throw new RemoteActorException("System.InvalidOperationException", "cart is closed");
    }
  }
}
