package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.datacontract.OuterNamespaces;
import dev.counterpart.xml.internal.text.StaxInput;
import dev.counterpart.xml.internal.text.StaxSink;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.text.TextXmlSink;
import dev.counterpart.xml.internal.tokens.ContentWriter;
import dev.counterpart.xml.internal.tokens.LentInput;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import dev.counterpart.xml.internal.tokens.XmlWriterOutput;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * The ways in and out of a set of tables: a serializer's element, a document, a formatter's values.
 */
public final class Documents {
  private static final String SCHEMA_VALUE = "XmlSchema";
  private static final String ROWS_VALUE = "XmlDiffGram";

  private Documents() {}

  /** Returns the set to write for a DataTable, which leaves out the rest of its data set. */
  public static TableSet setOf(Table table) {
    if (table.name().isEmpty()) {
      throw new SerializationException(
          "a DataTable needs a name to be written; give one to its constructor");
    }
    return table.set.standsFor(table) ? table.set : table.copy().set;
  }

  /** Returns the tables that a DataTable has before it is read. One with no columns has none. */
  public static TableSet declaredBy(Table table) {
    return table.columns().isEmpty() ? TableSet.unnamed() : setOf(table);
  }

  /**
   * Returns the table that a DataTable is after a set was read, which is itself if that is empty.
   */
  public static Table mainTableOf(TableSet set, Table before) {
    if (set.mainTable == null && set.tables().size() > 1) {
      throw Errors.expected("one table", set.tables().size() + " of them; read a DataSet instead");
    } else if (set.mainTable == null) {
      set.mainTable = set.tables().stream().findFirst().orElse(null);
    }
    return set.mainTable != null ? set.mainTable : before;
  }

  /** Writes the schema and the diffgram into an element that has been started. */
  public static void writeContent(TableSet set, XMLStreamWriter writer) {
    if (writer instanceof ContentWriter lent) {
      writeContent(set, set.schemaStandIn, lent.output(), lent.limits());
    } else {
      var out = new XmlWriterOutput(new StaxSink(writer, Limits.DEFAULT), false);
      OuterNamespaces.inherit(writer, out);
      reportingErrors(() -> writeContent(set, null, out, Limits.DEFAULT));
    }
  }

  private static void writeContent(
      TableSet set, @Nullable List<Markup> standIn, XmlOutput out, Limits limits) {
    if (standIn == null && set.mainTable != null) {
      SchemaWriter.writeCounted(set, out);
    } else if (standIn == null) {
      SchemaWriter.write(SchemaWriter.schemasOf(set, false), out);
    } else if (!standIn.isEmpty()) {
      Markup.attribute(Names.SCHEMA_MODE, "ExcludeSchema", out);
      SchemaWriter.write(standIn, out);
    }
    new RowWriter(set, true, out, limits).writeDiffgram();
  }

  /** Reads from the start to the end of the element that holds a data set. */
  public static TableSet readContent(XMLStreamReader reader, TableSet declared) {
    if (reader instanceof LentInput lent) {
      return new DocumentReader(lent.input, declared, lent.limits).readContent(false);
    }
    return read(
        () -> StaxInput.of(reader, Limits.DEFAULT),
        false,
        in -> new DocumentReader(in, declared, Limits.DEFAULT).readContent(false));
  }

  public static TableSet readDocument(Supplier<XmlInput> source, TableSet declared, Limits limits) {
    return read(source, true, in -> new DocumentReader(in, declared, limits).readDocument());
  }

  public static TableSet readSchema(String xsd) {
    return read(
        () -> TextXml.within(Limits.DEFAULT).open(xsd),
        true,
        in -> {
          if (!in.name().equals(Names.SCHEMA)) {
            throw Errors.expected("the element xs:schema", Namespaces.describe(in.name()));
          }
          return new DocumentReader(in, TableSet.unnamed(), Limits.DEFAULT).readDocument();
        });
  }

  private static TableSet readDocument(String xml, TableSet declared, Limits limits) {
    return readDocument(() -> TextXml.within(limits).open(xml), declared, limits);
  }

  private static TableSet read(
      Supplier<XmlInput> source, boolean whole, Function<XmlInput, TableSet> reader) {
    return (TableSet)
        requireNonNull(
            XmlInput.readRoot(
                source,
                whole,
                in -> {
                  if (!in.nextElement()) {
                    throw Errors.expected("an element", "none");
                  }
                  return reader.apply(in);
                }));
  }

  public static void writeDocument(
      TableSet set, Form form, String prolog, OutputStream stream, Limits limits) {
    // .NET leaves the declaration out where it expects more schemas to follow.
    boolean isFragment = form == Form.SCHEMA && SchemaWriter.countOf(set) > 1;
    write(stream, isFragment ? "" : prolog, limits, out -> writeDocument(set, form, out, limits));
  }

  private static void writeDocument(TableSet set, Form form, XmlOutput out, Limits limits) {
    if (form == Form.SCHEMA) {
      requireOneSchema(set);
      SchemaWriter.writeCounted(set, out);
      return;
    }
    var rows = new RowWriter(set, form == Form.DIFFGRAM, out, limits);
    if (form == Form.DIFFGRAM) {
      rows.writeDiffgram();
    } else if (form == Form.ROWS && set.rootIsRow && rows.outerRows().size() == 1) {
      rows.writeCurrentRows();
    } else {
      Markup.start(form == Form.ROWS ? set.rowsElement() : set.elementName(), out);
      if (set.tables().stream().anyMatch(table -> table.textColumn >= 0)) {
        out.declare("xsi", Namespaces.INSTANCE);
      }
      if (form == Form.SCHEMA_AND_ROWS) {
        SchemaWriter.writeCounted(set, out);
      }
      rows.writeCurrentRows();
      out.endElement();
    }
  }

  private static void requireOneSchema(TableSet set) {
    if (set.schemas.size() > 1) {
      throw new SerializationException(
          "the data set has a schema for each of several namespaces, and this form can only hold one; write the schemas together with the rows");
    }
  }

  /** Gives BinaryFormatter or SoapFormatter the two documents that .NET stores. */
  public static void addValues(TableSet set, SerializationInfo info) {
    requireOneSchema(set);
    info.addValue(
        SCHEMA_VALUE,
        text(
            "<?xml version=\"1.0\" encoding=\"utf-16\"?>\n",
            out -> SchemaWriter.write(SchemaWriter.schemasOf(set, true), out)));
    info.addValue(
        ROWS_VALUE, text("", out -> new RowWriter(set, true, out, Limits.DEFAULT).writeDiffgram()));
  }

  public static TableSet readValues(SerializationInfo info) {
    if (!info.names().contains(SCHEMA_VALUE)) {
      throw new SerializationException(
          "the data has no "
              + SCHEMA_VALUE
              + " value; the sender must leave RemotingFormat at Xml, and SchemaSerializationMode at IncludeSchema");
    }
    TableSet set = TableSet.unnamed();
    for (String name : List.of(SCHEMA_VALUE, ROWS_VALUE)) {
      String xml = info.getValue(name, String.class);
      set = xml == null ? set : readDocument(xml, set, Limits.DEFAULT);
    }
    return set;
  }

  private static String text(String prolog, Consumer<XmlOutput> content) {
    var bytes = new ByteArrayOutputStream();
    write(bytes, prolog, Limits.DEFAULT, content);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static void write(
      OutputStream stream, String prolog, Limits limits, Consumer<XmlOutput> content) {
    reportingErrors(
        () -> {
          var out = new XmlWriterOutput(TextXmlSink.spaced(stream, prolog, limits), true);
          out.actAsXmlTextWriter();
          content.accept(out);
          out.finish();
        });
  }

  private static void reportingErrors(Runnable writing) {
    try {
      writing.run();
    } catch (RuntimeException | StackOverflowError e) {
      throw Fault.report(e, Fault.problemOf(e), null);
    }
  }
}
