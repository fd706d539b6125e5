package dev.counterpart.wcf;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.service.FaultContract;
import dev.counterpart.annotations.service.MessageBodyMember;
import dev.counterpart.annotations.service.MessageContract;
import dev.counterpart.annotations.service.MessageHeader;
import dev.counterpart.annotations.service.MessageParameter;
import dev.counterpart.annotations.service.OperationContract;
import dev.counterpart.annotations.service.ServiceContract;
import dev.counterpart.annotations.service.ServiceKnownType;
import dev.counterpart.annotations.service.XmlSerializerFormat;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** The Java side of the contract with which .NET's exchanges were recorded. */
public final class Shop {
  static final String NS = "urn:shop";

  private Shop() {}

  @ServiceContract(name = "IStore", namespace = NS)
  public interface Store {
    @OperationContract
    void ping();

    @OperationContract
    @FaultContract(OutOfStock.class)
    Order place(
        @MessageParameter(name = "order") Order order,
        @MessageParameter(name = "coupon") String coupon)
        throws OutOfStockException;

    @OperationContract(name = "Search")
    CompletableFuture<Page> findAsync(
        @MessageParameter(name = "text") String text,
        @MessageParameter(name = "limit") Integer limit,
        @MessageParameter(name = "since") Instant since);

    @OperationContract
    CompletableFuture<Map<String, Integer>> countAsync(
        @MessageParameter(name = "skus") List<String> skus);

    @OperationContract
    boolean tryQuote(
        @MessageParameter(name = "sku") String sku,
        @MessageParameter(name = "count") Ref<Integer> count,
        @MessageParameter(name = "price") Out<Money> price);

    @OperationContract
    byte[] print(@MessageParameter(name = "template") byte[] template);

    @OperationContract(isOneWay = true, action = "urn:shop:notify")
    void notify(@MessageParameter(name = "text") String text);

    @OperationContract
    @ServiceKnownType(Line.class)
    Object echo(@MessageParameter(name = "value") Object value);

    @OperationContract
    UploadReply upload(UploadRequest request);

    @OperationContract
    @XmlSerializerFormat
    Catalog browse(@MessageParameter(name = "like") Catalog like);
  }

  @DataContract(name = "Order", namespace = NS)
  public record Order(
      @DataMember UUID id,
      @DataMember String customerID,
      @DataMember Instant placed,
      @DataMember LocalDate due,
      @DataMember String stage,
      @DataMember EnumSet<Handling> handling,
      @DataMember List<Line> lines,
      @DataMember Map<String, String> tags,
      @DataMember Payment payment) {}

  @Flags
  public enum Handling {
    FRAGILE,
    COLD,
    GIFT
  }

  @DataContract(name = "Payment", namespace = NS)
  public sealed interface Payment {}

  @DataContract(name = "Card", namespace = NS)
  public record Card(@DataMember String last4, @DataMember OffsetDateTime authorized)
      implements Payment {}

  @DataContract(name = "Line", namespace = NS)
  public record Line(
      @DataMember(name = "SKU") String sku, @DataMember int count, @DataMember Money price) {}

  @DataContract(name = "Money", namespace = NS)
  public record Money(@DataMember BigDecimal amount, @DataMember String currency) {}

  @DataContract(name = "PageOfOrder", namespace = NS)
  public record Page(@DataMember List<Order> items, @DataMember String next) {}

  @DataContract(name = "OutOfStock", namespace = NS)
  public record OutOfStock(@DataMember(name = "SKU") String sku, @DataMember int left) {}

  public static final class OutOfStockException extends FaultException {
    private static final long serialVersionUID = 1;

    public OutOfStockException(MessageFault fault) {
      super(fault);
    }

    OutOfStockException(String reason, OutOfStock detail) {
      super(reason, detail);
    }

    @Override
    public OutOfStock detail() {
      return (OutOfStock) super.detail();
    }
  }

  @MessageContract
  public record UploadRequest(
      @MessageHeader(mustUnderstand = true) String fileName, @MessageBodyMember byte[] content) {}

  @MessageContract(isWrapped = false)
  public static final class UploadReply {
    @MessageHeader(namespace = "urn:shop:headers")
    UUID ticket;

    @MessageBodyMember long length;
  }

  @XmlType(name = "Catalog", namespace = "urn:shop:catalog")
  public static final class Catalog {
    @XmlAttribute(name = "issued")
    public LocalDate issued;

    @XmlAttribute(name = "edition")
    public int edition;

    @XmlElement(name = "title")
    public String title;

    @XmlElement(name = "sku", type = String.class)
    @XmlElement(name = "page", type = Integer.class)
    public List<Object> entries = new ArrayList<>();
  }
}
