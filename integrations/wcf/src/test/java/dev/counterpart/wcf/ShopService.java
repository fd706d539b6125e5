package dev.counterpart.wcf;

import dev.counterpart.wcf.Shop.Catalog;
import dev.counterpart.wcf.Shop.Line;
import dev.counterpart.wcf.Shop.Money;
import dev.counterpart.wcf.Shop.Order;
import dev.counterpart.wcf.Shop.Page;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import javax.xml.namespace.QName;

/** A store that answers as the recorded one did. */
class ShopService implements Shop.Store {
  static final UUID ID = UUID.fromString("a06ced64-4f42-48ad-84dd-46ae6a7e333d");
  static final Money PRICE = new Money(new BigDecimal("1.50"), "EUR");
  static final Line LINE = new Line("PEN-1", 40000, PRICE);
  static final Order ORDER =
      new Order(
          ID,
          "Größe & <Co>",
          Instant.parse("2024-02-29T01:02:03.5Z"),
          LocalDate.of(2024, 3, 1),
          "on-hold",
          EnumSet.of(Shop.Handling.COLD, Shop.Handling.GIFT),
          List.of(LINE),
          Map.of("door", "back"),
          new Shop.Card("4242", OffsetDateTime.parse("2024-02-29T01:02:03-08:00")));

  final BlockingQueue<String> notes = new LinkedBlockingQueue<>();

  @Override
  public void ping() {}

  @Override
  public Order place(Order order, String coupon) {
    if ("A".equals(coupon)) {
      throw new Shop.OutOfStockException("Only 2 left", new Shop.OutOfStock("PEN-1", 2));
    } else if ("closed".equals(coupon)) {
      throw new FaultException(new QName(Shop.NS, "Closed"), "The shop is closed");
    }
    return order;
  }

  @Override
  public CompletableFuture<Page> findAsync(String text, Integer limit, Instant since) {
    return text == null
        ? CompletableFuture.failedFuture(new FaultException("Say what to find"))
        : CompletableFuture.supplyAsync(
            () -> new Page(List.of(ORDER), text + "|" + limit + "|" + since));
  }

  @Override
  public CompletableFuture<Map<String, Integer>> countAsync(List<String> skus) {
    return CompletableFuture.completedFuture(Map.of(skus.get(0), 3));
  }

  @Override
  public boolean tryQuote(String sku, Ref<Integer> count, Out<Money> price) {
    count.set(count.get() - 3);
    price.set(PRICE);
    return true;
  }

  @Override
  public byte[] print(byte[] template) {
    return template;
  }

  @Override
  public void notify(String text) {
    notes.add(text);
  }

  @Override
  public Object echo(Object value) {
    return value;
  }

  @Override
  public Shop.UploadReply upload(Shop.UploadRequest request) {
    notes.add(request.fileName());
    var reply = new Shop.UploadReply();
    reply.ticket = ID;
    reply.length = request.content().length;
    return reply;
  }

  @Override
  public Catalog browse(Catalog like) {
    return like;
  }
}
