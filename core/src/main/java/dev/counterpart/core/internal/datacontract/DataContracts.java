package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.DateTime;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.KnownTypeProvider;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.cache.TypeCache;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.IsoTimes;
import dev.counterpart.core.internal.twins.DateTimeOffset;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MixIns;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The compiled data contracts of one serializer: its root, and the types that documents may name.
 */
public final class DataContracts {
  private static final Surrogate<OffsetDateTime, DateTimeOffset> OFFSET_AS_OBJECT =
      new Surrogate<>() {
        @Override
        public DateTimeOffset toSurrogate(OffsetDateTime time) {
          return new DateTimeOffset(time.toInstant(), (short) IsoTimes.offsetMinutes(time));
        }

        @Override
        public OffsetDateTime fromSurrogate(DateTimeOffset twin) {
          if (twin.dateTime() == null) {
            throw Errors.expected("the DateTime of a DateTimeOffset", "null");
          }
          if (Math.abs(twin.offsetMinutes()) * 60 > ZoneOffset.MAX.getTotalSeconds()) {
            throw Errors.expected("an offset of up to 14 hours", twin.offsetMinutes() + " minutes");
          }
          return (OffsetDateTime)
              IsoTimes.as(
                  ScalarKind.DATE_TIME_OFFSET,
                  twin.dateTime().atOffset(ZoneOffset.ofTotalSeconds(twin.offsetMinutes() * 60)));
        }
      };

  private final DataContractSettings settings;
  private final boolean prefersFields;
  private final MixIns mixIns;
  private final List<KnownTypeProvider> providers = new ArrayList<>();
  private final Site root;
  private final KnownSet everywhere;
  private final TypeCache<DataType, Site> others =
      new TypeCache<>(DataType::rawClass, DataType::arguments);
  private final @Nullable XmlShape firstXmlShape;
  private volatile @Nullable XmlFragments fragments;

  /**
   * @throws InvalidContractException if any type that the root reaches is at fault
   */
  public DataContracts(DataType rootType, DataContractSettings settings) {
    this(rootType, settings, false);
  }

  /**
   * Returns contracts in which {@code @RuntimeSerializable} wins over {@code @DataContract}, as it
   * does for .NET's formatters.
   */
  public static DataContracts ofFields(DataType rootType, DataContractSettings settings) {
    return new DataContracts(rootType, settings, true);
  }

  private DataContracts(DataType rootType, DataContractSettings settings, boolean prefersFields) {
    this.settings = settings;
    this.prefersFields = prefersFields;
    this.mixIns = MixIns.of(settings.mixIns());
    providers.addAll(DeclaredKnownTypes.installedProviders());
    var compiler = new ShapeCompiler(this, rootType);
    root = compiler.site(rootType);
    List<DataType> declared = new ArrayList<>();
    for (TypeToken<?> token : settings.knownTypes()) {
      declared.add(DataType.of(token));
    }
    // The root's type, and its items', are known without being declared.
    for (Contract at = contractOf(rootType);
        at != null && !declared.contains(at.type());
        at = at instanceof ListContract list ? contractOf(list.itemType()) : null) {
      declared.add(at.type());
    }
    everywhere = compiler.known(declared);
    compiler.finish();
    firstXmlShape = compiler.firstXmlShape;
  }

  public Site root() {
    return root;
  }

  public DataContractSettings settings() {
    return settings;
  }

  public MemberReport memberReport() {
    return ContractReport.of(this);
  }

  /** Returns the scope for one document. */
  public TypeScope newScope() {
    return new TypeScope(this);
  }

  /** Returns the site of a type that the root does not reach by declarations. */
  public Site siteOf(DataType type) {
    Site site = others.get(type);
    if (site == null) {
      var compiler = new ShapeCompiler(this, type);
      site = compiler.site(type);
      compiler.finish();
      others.put(type, site);
    }
    return site;
  }

  /** Returns the service that turns XML content into text, which needs the xml module. */
  public XmlFragments xmlFragments(Shape shape) {
    XmlFragments service = fragments;
    if (service == null) {
      service =
          ServiceLoader.load(XmlFragments.class, XmlFragments.class.getClassLoader())
              .findFirst()
              .orElseThrow(
                  () ->
                      new InvalidContractException(
                          shape
                              + " is written as XML, even inside JSON; add the dependency counterpart-xml"));
      fragments = service;
    }
    return service;
  }

  /** Throws if the root reaches a type that is written as XML, and the xml module is absent. */
  public void requireXmlFragments() {
    if (firstXmlShape != null) {
      xmlFragments(firstXmlShape);
    }
  }

  /**
   * Returns a type's contract, with the settings' mix-ins and surrogates, and in the form that data
   * contracts give it.
   */
  public Contract contractOf(DataType type) {
    Contract contract = Contract.of(withMixIns(type), settings.surrogates());
    return contract instanceof ScalarContract scalar && scalar.kind() == ScalarKind.DATE_TIME_OFFSET
        ? Contract.of(type, List.of(OFFSET_AS_OBJECT))
        : FrameworkForms.of(contract);
  }

  DataType withMixIns(DataType type) {
    return type.withMixIns(mixIns);
  }

  List<KnownTypeProvider> providers() {
    return providers;
  }

  boolean prefersFields() {
    return prefersFields;
  }

  KnownSet everywhere() {
    return everywhere;
  }

  /** Returns the site of a value that is written as a primitive, which is always known, or null. */
  @Nullable Site builtIn(Object value) {
    DataType type = DataType.ofValue(value);
    Contract end = Indirection.of(type, contractOf(type), this::contractOf).end();
    return end instanceof ScalarContract
            && (type.rawClass().getClassLoader() == null || value instanceof DateTime)
        ? siteOf(type)
        : null;
  }

  /**
   * Returns the site of a value whose own class, or a base of it, declares it as known, or null.
   */
  @Nullable Site declaredBySelf(Object value) {
    DataType type = DataType.ofValue(value);
    if (contractOf(type) instanceof ObjectContract object) {
      for (ObjectContract ancestor : object.lineage()) {
        if (ancestor.has(KnownType.class) && ancestor.knownTypes().contains(type)) {
          return siteOf(type);
        }
      }
    }
    return null;
  }

  /** Returns the site of a primitive whose name was typed with no namespace, or null. */
  @Nullable Site builtInNamed(String localName) {
    Site site = builtIn(new QName(Namespaces.SCHEMA, localName));
    return site != null ? site : builtIn(new QName(Namespaces.SERIALIZATION, localName));
  }

  /** Returns the site of a primitive's name, or null. An unsigned value is held in a wider type. */
  @Nullable Site builtIn(QName name) {
    if (name.equals(XmlShape.ELEMENT) || name.equals(XmlShape.NODES)) {
      return siteOf(DataType.of(name.equals(XmlShape.NODES) ? Node[].class : Element.class));
    } else if (!Namespaces.isBuiltIn(name.getNamespaceURI())) {
      return null;
    }
    for (ScalarKind kind : ScalarKind.values()) {
      if (ContractNames.of(kind).equals(name)) {
        return siteOf(DataType.of(kind.untypedClass()));
      }
    }
    String local = name.getLocalPart();
    if (SchemaTypes.INTEGERS.contains(local)) {
      return siteOf(DataType.of(Long.class));
    } else if (local.equals("duration")) {
      return siteOf(DataType.of(Duration.class));
    }
    return SchemaTypes.STRINGS.contains(local) || SchemaTypes.UNPARSED.contains(local)
        ? siteOf(DataType.of(String.class))
        : null;
  }
}
