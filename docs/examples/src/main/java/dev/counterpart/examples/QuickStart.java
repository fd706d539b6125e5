package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.DataContractSerializer;
import java.util.UUID;

/** The README's example. */
public final class QuickStart {
  @DataContract(name = "Doodad", namespace = "urn:shop")
  record Doodad(@DataMember UUID id, @DataMember String name, @DataMember int count) {}

  private QuickStart() {}

  public static void main(String[] args) {
    var doodad =
        new Doodad(UUID.fromString("a06ced64-4f42-48ad-84dd-46ae6a7e333d"), "DoodadName", 5);

    String json = Serializer.toJson(doodad);
    System.out.println(json);
    System.out.println(Serializer.fromJson(json, Doodad.class));

    var xml = new DataContractSerializer<>(Doodad.class);
    System.out.println(xml.toXml(doodad));
  }
}
