package dev.counterpart.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.SessionFactory;
import org.hibernate.jpa.HibernatePersistenceConfiguration;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.tool.schema.Action;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.cglib.proxy.Dispatcher;
import org.springframework.cglib.proxy.Enhancer;

class ProxiesTest {
  private static SessionFactory database;

  @Entity(name = "Customer")
  public static class Customer {
    @Id private long id;
    private String name;
    @ElementCollection private List<String> phones = new ArrayList<>();

    public long getId() {
      return id;
    }

    public void setId(long id) {
      this.id = id;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public List<String> getPhones() {
      return phones;
    }

    public void setPhones(List<String> phones) {
      this.phones = phones;
    }
  }

  /** Its members are fields, which a proxy has too, but empty. */
  @Entity(name = "Invoice")
  @DataContract
  public static class Invoice {
    @Id @DataMember private long id;

    @DataMember
    @ManyToOne(fetch = FetchType.LAZY)
    private Customer customer;

    public long getId() {
      return id;
    }
  }

  public interface Named {
    String getName();
  }

  @BeforeAll
  static void store() {
    database =
        new HibernatePersistenceConfiguration("shop")
            .managedClasses(Customer.class, Invoice.class)
            .jdbcUrl("jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1")
            .schemaToolingAction(Action.CREATE)
            .createEntityManagerFactory();
    database.inTransaction(
        session -> {
          Invoice invoice = invoice();
          session.persist(invoice.customer);
          session.persist(invoice);
        });
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @ParameterizedTest
  @EnumSource
  void aHibernateProxyIsWrittenAsItsEntity(Format format) {
    database.inTransaction(
        session -> {
          Invoice proxy = session.getReference(Invoice.class, 2L);
          assertThat(proxy).isInstanceOf(HibernateProxy.class);
          if (format != Format.XML_SERIALIZER) {
            assertThat(format.of(Invoice.class).toBytes(proxy))
                .isEqualTo(format.of(Invoice.class).toBytes(invoice()));
          }
          Customer customer = session.getReference(Customer.class, 1L);
          assertThat(customer).isInstanceOf(HibernateProxy.class);
          assertThat(format.of(Customer.class).toBytes(customer))
              .isEqualTo(format.of(Customer.class).toBytes(invoice().customer));
        });
  }

  @Test
  void aProxyOfNoDeclaredTypeIsWrittenAsItsEntity() {
    database.inTransaction(
        session ->
            assertThat(Serializer.toJson(List.of(session.getReference(Invoice.class, 2L))))
                .isEqualTo(Serializer.toJson(List.of(invoice()))));
  }

  @ParameterizedTest
  @EnumSource
  void aProxyWhoseSessionIsClosedIsAnError(Format format) {
    Customer detached =
        database.fromTransaction(session -> session.getReference(Customer.class, 1L));
    assertThatThrownBy(() -> format.of(Customer.class).toBytes(detached))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("the proxy of Customer");
  }

  @ParameterizedTest
  @EnumSource
  void springAndCglibProxiesAreWrittenAsTheirTarget(Format format) {
    Customer target = invoice().customer;
    var spring = new ProxyFactory(target);
    spring.setProxyTargetClass(true);
    Object cglib = Enhancer.create(Customer.class, (Dispatcher) () -> target);
    for (Object proxy : List.of(spring.getProxy(), cglib)) {
      assertThat(proxy.getClass()).isNotEqualTo(Customer.class);
      assertThat(format.of(Customer.class).toBytes((Customer) proxy))
          .isEqualTo(format.of(Customer.class).toBytes(target));
    }
  }

  @Test
  void aJdkProxyIsWrittenWithTheGettersOfItsInterface() {
    Object proxy =
        Proxy.newProxyInstance(
            Named.class.getClassLoader(),
            new Class<?>[] {Named.class},
            (self, method, arguments) -> "Ada");
    assertThat(Serializer.toJson(proxy)).isEqualTo("{\"name\":\"Ada\"}");
    assertThat(Serializer.toJson(proxy, JsonOptions.JACKSON)).isEqualTo("{\"name\":\"Ada\"}");
  }

  private static Invoice invoice() {
    var invoice = new Invoice();
    invoice.id = 2;
    invoice.customer = new Customer();
    invoice.customer.setId(1);
    invoice.customer.setName("Ada");
    invoice.customer.getPhones().add("555");
    return invoice;
  }
}
