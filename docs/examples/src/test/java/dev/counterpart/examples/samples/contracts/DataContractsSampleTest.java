package dev.counterpart.examples.samples.contracts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.DataContractSettings.EmitTypeInformation;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.TypeToken;
import dev.counterpart.examples.samples.Recording;
import dev.counterpart.examples.samples.contracts.Twins.Access;
import dev.counterpart.examples.samples.contracts.Twins.Address;
import dev.counterpart.examples.samples.contracts.Twins.Bolt;
import dev.counterpart.examples.samples.contracts.Twins.ByHand;
import dev.counterpart.examples.samples.contracts.Twins.Loose;
import dev.counterpart.examples.samples.contracts.Twins.Machine;
import dev.counterpart.examples.samples.contracts.Twins.Part;
import dev.counterpart.examples.samples.contracts.Twins.PersonV1;
import dev.counterpart.examples.samples.contracts.Twins.PersonV2;
import dev.counterpart.examples.samples.contracts.Twins.RequiredDefault;
import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.xml.DataContractSerializer;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.w3c.dom.Element;

/** Each data-contract line of DataContracts.txt, under its label there. */
class DataContractsSampleTest {
  private static final DataContractSettings REFERENCES =
      settings().preserveObjectReferences(true).build();

  private final Recording net;

  DataContractsSampleTest() throws IOException {
    net = new Recording("DataContracts", ".*(?<! json| xmlser)");
  }

  @TestFactory
  Stream<DynamicTest> everyLine() {
    namesAndDefaults();
    callbacks();
    versions();
    knownTypes();
    scalars();
    ownSerialization();
    options();
    return net.tests();
  }

  private void namesAndDefaults() {
    net.contracts("nested", Outer.Inner.class, new Outer.Inner(0));
    net.contracts("nested generic", new TypeToken<Outer.Box<Address>>() {}, new Outer.Box<>(null));
    net.contracts("defaults", Twins.Defaults.class, new Twins.Defaults());
    net.refused(
        "required and default dcs",
        () -> dcs(RequiredDefault.class).toXml(new RequiredDefault(0)),
        "emitDefaultValue");
    net.refused(
        "required and default dcjs",
        () -> dcjs(RequiredDefault.class).toJson(new RequiredDefault(0)),
        "emitDefaultValue");
    net.contracts(
        "flags 0 3 9 11",
        new TypeToken<List<EnumSet<Access>>>() {},
        List.of(
            EnumSet.noneOf(Access.class),
            EnumSet.of(Access.READ, Access.WRITE),
            EnumSet.of(Access.READ, Access.ADMIN),
            EnumSet.of(Access.READ_WRITE, Access.ADMIN)));
  }

  /** The sample prints each call ahead of the label. */
  private void callbacks() {
    var derived = dcs(Twins.Derived.class);
    var json = dcjs(Twins.Derived.class);
    for (ObjectSerializer<Twins.Derived> serializer : List.of(derived, derived.binary(), json)) {
      Twins.Base.CALLS.clear();
      boolean read = serializer.fromBytes(serializer.toBytes(new Twins.Derived())) != null;
      net.same(String.join(" ", Twins.Base.CALLS) + " callbacks", () -> read ? "True" : "False");
    }
  }

  private void versions() {
    var shared = new PersonV2();
    shared.work = shared.place;
    var referring = new DataContractSerializer<>(PersonV2.class, REFERENCES);
    net.document("version 2", dcs(PersonV2.class), new PersonV2());
    net.document("version 2, references", referring, shared);
    net.document("version 2 dcjs", dcjs(PersonV2.class), new PersonV2());
    net.same(
        "through version 1",
        () -> again(dcs(PersonV1.class), dcs(PersonV2.class).toXml(new PersonV2())));
    net.same(
        "through version 1, references",
        () ->
            again(
                new DataContractSerializer<>(PersonV1.class, REFERENCES), referring.toXml(shared)));
    net.same(
        "through version 1 dcjs",
        () -> again(dcjs(PersonV1.class), dcjs(PersonV2.class).toJson(new PersonV2())));
  }

  private void knownTypes() {
    net.contracts("interface member", Machine.class, new Machine(new Bolt(0)));
    net.contracts("interface root", Part.class, null);
    net.document(
        "interface root, known type",
        new DataContractSerializer<>(Part.class, settings().knownTypes(Bolt.class).build()),
        new Bolt(0));
    net.document("object members dcjs", dcjs(Loose.class), new Loose());
    // A Java byte is C#'s sbyte, and an unsigned one that is read into Object is widened.
    net.check(
        "object members dcs",
        theirs -> {
          assertThat(dcs(Loose.class).toXml(new Loose()))
              .isEqualTo(theirs.replace("unsignedByte", "byte"));
          assertThat(again(dcs(Loose.class), theirs))
              .isEqualTo(theirs.replace("unsignedByte", "short"));
        });
  }

  private void scalars() {
    everywhere(
        "qualified names",
        Twins.Named.class,
        new Twins.Named(new QName("urn:q", "local"), new QName("bare")));
    everywhere("null root", Address.class, null);
    everywhere("string root", String.class, "a");
    everywhere("bytes root", byte[].class, new byte[] {1, 2});
    everywhere("control characters", String.class, "a\0\u0001\r\n\t\u007f\u0085\ufffe\uffff");
    net.same("lone surrogate dcs", () -> dcs(String.class).toXml("a\ud800b"));
    for (int length : new int[] {123, 255, 256, 65535, 65536}) {
      String hex = HexFormat.of().formatHex(dcs(String.class).binary().toBytes("x".repeat(length)));
      net.same(
          "binary string of " + length + " x, head and tail",
          () -> hex.substring(0, 140) + ".." + hex.substring(hex.length() - 8));
    }
  }

  private void ownSerialization() {
    // A class is all auto-properties or all fields here, so the mixed one differs in one name.
    legacy("[Serializable] dcs", dcs(Legacy.class), "_x003C_Auto_x003E_k__BackingField");
    legacy("[Serializable] dcjs", dcjs(Legacy.class), "<Auto>k__BackingField");
    net.refused(
        "[Serializable], a field absent",
        () ->
            dcs(Legacy.class)
                .fromXml(
                    "<Legacy xmlns='http://schemas.datacontract.org/2004/07/Samples.DataContracts'/>"),
        "required");
    net.contracts("ISerializable", Twins.Custom.class, new Twins.Custom());
    var weight = new ByHand();
    weight.unit = "kg";
    net.contracts("IXmlSerializable root", ByHand.class, weight);
    net.contracts(
        "IXmlSerializable and XmlElement members",
        Twins.Mixed.class,
        new Twins.Mixed(weight, dcs(Element.class).fromXml("<x a='1' xmlns='urn:x'>t</x>")));
  }

  private void options() {
    net.document(
        "root name",
        new DataContractSerializer<>(
            Address.class, settings().rootName("Root").rootNamespace("urn:root").build()),
        new Address());
    net.document(
        "type hints always",
        new DataContractJsonSerializer<>(
            Address.class, settings().emitTypeInformation(EmitTypeInformation.ALWAYS).build()),
        new Address());
    net.same(
        "type hints never",
        () ->
            new DataContractJsonSerializer<>(
                    Machine.class,
                    settings().emitTypeInformation(EmitTypeInformation.NEVER).build())
                .toJson(new Machine(new Bolt(0))));
    var format = DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ssXXX", Locale.ROOT);
    net.document(
        "date format",
        new DataContractJsonSerializer<>(
            Twins.Dated.class, settings().dateTimeFormat(format).build()),
        new Twins.Dated(Instant.parse("2024-02-29T01:02:03Z")));
    // Read only: our indented form keeps the prefixes of the stream's.
    net.check(
        "through an indenting XmlWriter",
        theirs ->
            assertThat(dcs(PersonV2.class).fromXml(theirs))
                .usingRecursiveComparison()
                .isEqualTo(new PersonV2()));
  }

  private void legacy(String label, ObjectSerializer<Legacy> serializer, String backingField) {
    net.check(
        label,
        theirs -> {
          String ours = theirs.replace(backingField, "auto");
          assertThat(serializer.toBytes(new Legacy())).asString(UTF_8).isEqualTo(ours);
          assertThat(again(serializer, theirs)).isEqualTo(ours);
        });
  }

  private <T> void everywhere(String label, Class<T> type, T value) {
    net.contracts(label, type, value);
    net.document(label + " binary", dcs(type).binary(), value);
  }

  private static <T> String again(ObjectSerializer<T> serializer, String document) {
    return new String(serializer.toBytes(serializer.fromBytes(document.getBytes(UTF_8))), UTF_8);
  }

  private static DataContractSettings.Builder settings() {
    return DataContractSettings.builder();
  }

  private static <T> DataContractSerializer<T> dcs(Class<T> type) {
    return new DataContractSerializer<>(type);
  }

  private static <T> DataContractJsonSerializer<T> dcjs(Class<T> type) {
    return new DataContractJsonSerializer<>(type);
  }
}
