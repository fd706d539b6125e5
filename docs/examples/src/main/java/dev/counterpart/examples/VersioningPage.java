package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.OnDeserializing;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.xml.DataContractSerializer;

/** The program of versioning.md. */
public final class VersioningPage {
  @DataContract(name = "Person", namespace = "urn:people")
  record PersonV1(String name, ExtensionData extra) {}

  @DataContract(name = "Person", namespace = "urn:people")
  static class PersonV2 {
    @DataMember String name;

    @DataMember(order = 2)
    String country;

    @OnDeserializing
    void setDefaults() {
      country = "unknown";
    }
  }

  private VersioningPage() {}

  public static void main(String[] args) {
    var newer = new DataContractSerializer<>(PersonV2.class);
    System.out.println(newer.fromXml("<Person xmlns='urn:people'><Name>A</Name></Person>").country);

    var older = new DataContractSerializer<>(PersonV1.class);
    PersonV1 person =
        older.fromXml("<Person xmlns='urn:people'><Name>A</Name><Country>NO</Country></Person>");
    System.out.println(person.extra().memberNames());
    System.out.println(older.toXml(new PersonV1("B", person.extra())));
  }
}
