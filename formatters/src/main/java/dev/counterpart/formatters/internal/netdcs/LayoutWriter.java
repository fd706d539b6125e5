package dev.counterpart.formatters.internal.netdcs;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.clr.Layout;
import dev.counterpart.formatters.internal.clr.RuntimeContracts;
import dev.counterpart.xml.internal.datacontract.ContractWriter;
import dev.counterpart.xml.internal.datacontract.Marks;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes one collection as the private members of its twin. */
final class LayoutWriter {
  private final RuntimeContracts contracts;
  private final ContractWriter writer;
  private final XmlOutput out;
  private final Shape shape;
  private final boolean isBag;

  LayoutWriter(RuntimeContracts contracts, ContractWriter writer, Shape shape, Layout layout) {
    this.contracts = contracts;
    this.writer = writer;
    this.out = writer.out();
    this.shape = shape;
    this.isBag = layout.isBag();
  }

  void write(Object value) {
    List<@Nullable Object> items = new ArrayList<>();
    if (shape instanceof ListShape list) {
      list.contract().forEach(value, items::add);
    } else {
      ((MapShape) shape)
          .contract()
          .entries(value)
          .forEach((key, item) -> items.add(new AbstractMap.SimpleImmutableEntry<>(key, item)));
    }
    for (Layout.Part part : contracts.names().partsOf(shape, items.size())) {
      out.startElement(part.name(), isBag ? "" : shape.name().getNamespaceURI());
      if (part instanceof Layout.Figure figure) {
        writeType(Framework.of(figure.kind()));
        out.value(figure.kind(), figure.value());
      } else if (part instanceof Layout.Content content) {
        writeType(content.itemType().array(1));
        writeArray(content.role(), items);
      } else if (part instanceof Layout.Comparer comparer && comparer.type() != null) {
        writeType(comparer.type());
      } else {
        Marks.writeNil(out);
      }
      out.endElement();
    }
  }

  /** A field's type is declared, and a bag's value's is not. */
  private void writeType(ClrType type) {
    if (isBag) {
      ClrMarks.writeType(out, type);
    }
  }

  private void writeArray(Layout.Role role, List<@Nullable Object> items) {
    if (shape instanceof ListShape list && LayoutReader.holdsBytes(list)) {
      byte[] bytes = new byte[items.size()];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] =
            (Byte) list.item().toShape(Objects.requireNonNull(list.item().unwrap(items.get(i))));
      }
      out.value(ScalarKind.BYTES, bytes);
      return;
    }
    Marks.writeSize(out, items.size());
    QName pairName =
        role == Layout.Role.PAIRS
            ? contracts.contracts().siteOf(((MapShape) shape).entryType()).shape().name()
            : shape.name();
    out.declare(pairName.getNamespaceURI());
    writer.nesting().enter(null);
    for (int i = 0; i < items.size(); i++) {
      try {
        if (shape instanceof ListShape list) {
          writer.writeItem(
              list.item().shape().name().getLocalPart(),
              shape.name().getNamespaceURI(),
              list.item(),
              items.get(i));
        } else {
          writeEntry(
              (MapShape) shape,
              role,
              pairName,
              (Map.Entry<?, ?>) Objects.requireNonNull(items.get(i)));
        }
      } catch (RuntimeException e) {
        throw Fault.inItem(e, i);
      }
    }
    writer.nesting().leave();
  }

  private void writeEntry(MapShape map, Layout.Role role, QName pair, Map.Entry<?, ?> entry) {
    Object key = MapShape.requireKey(entry.getKey());
    if (role == Layout.Role.PAIRS) {
      writer.nesting().enter(null);
      out.startElement(pair.getLocalPart(), pair.getNamespaceURI());
      writer.writeItem(Layout.KEY, pair.getNamespaceURI(), map.key(), key);
      writer.writeItem(Layout.VALUE, pair.getNamespaceURI(), map.value(), entry.getValue());
      out.endElement();
      writer.nesting().leave();
    } else {
      Site any = map.key();
      writer.writeItem(
          any.shape().name().getLocalPart(),
          Namespaces.ARRAYS,
          any,
          role == Layout.Role.KEYS ? key : entry.getValue());
    }
  }
}
