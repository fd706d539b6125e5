package dev.counterpart.core.model;

import dev.counterpart.core.SerializationException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the object behind a proxy that Hibernate, Spring or another library has generated. The
 * libraries are recognized by name, so none is a dependency.
 */
public final class Proxies {
  private static final String HIBERNATE = "org.hibernate.proxy.HibernateProxy";
  private static final String SPRING = "org.springframework.aop.framework.Advised";

  /** What Hibernate, CGLIB, Byte Buddy and Javassist put in the name of a subclass. */
  private static final List<String> SUBCLASS_MARKS =
      List.of("$HibernateProxy", "$$EnhancerBy", "$$SpringCGLIB$$", "$ByteBuddy$", "_$$_jvst");

  private static final int NO_PROXY = 0;
  private static final int HIBERNATE_PROXY = 1;
  private static final int SPRING_PROXY = 2;
  private static final int OTHER_SUBCLASS = 3;

  /** Holds numbers, since an object of ours would keep our class loader alive. */
  private static final ClassValue<Integer> KINDS =
      new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
          return kindOf(type);
        }
      };

  private Proxies() {}

  /**
   * Returns the object that a proxy stands for, or any other value as it is. A lazy proxy is
   * loaded. Look up the result's type with {@link DataType#classOf}.
   *
   * @throws SerializationException if the proxy cannot be loaded, or hides a field of its target
   */
  public static Object entityOf(Object value) {
    return switch (KINDS.get(value.getClass())) {
      case HIBERNATE_PROXY ->
          entityOf(target(value, HIBERNATE, "getHibernateLazyInitializer", "getImplementation"));
      case SPRING_PROXY -> entityOf(target(value, SPRING, "getTargetSource", "getTarget"));
      case OTHER_SUBCLASS -> ProxyCopy.of(value, DataType.classOf(value));
      default -> value;
    };
  }

  /** Returns whether a library has generated a class, to stand for its superclass. */
  static boolean isGeneratedSubclass(Class<?> type) {
    for (String mark : SUBCLASS_MARKS) {
      if (type.getName().contains(mark)
          && type.getSuperclass() != null
          && type.getSuperclass() != Object.class) {
        return true;
      }
    }
    return false;
  }

  /** Returns the interfaces that Spring adds to a JDK proxy, whose getters are not the data's. */
  static List<Class<?>> frameworkInterfacesOf(Class<?> proxyClass) {
    return Reflection.lineage(proxyClass).stream()
        .filter(type -> type.getName().startsWith("org.springframework."))
        .toList();
  }

  private static int kindOf(Class<?> type) {
    boolean isSubclass = isGeneratedSubclass(type);
    if (!isSubclass && !Proxy.isProxyClass(type)) {
      return NO_PROXY;
    }
    if (interfaceNamed(HIBERNATE, type) != null) {
      return HIBERNATE_PROXY;
    }
    if (interfaceNamed(SPRING, type) != null) {
      return SPRING_PROXY;
    }
    return isSubclass ? OTHER_SUBCLASS : NO_PROXY;
  }

  private static @Nullable Class<?> interfaceNamed(String name, Class<?> type) {
    return Reflection.lineage(type).stream()
        .filter(ancestor -> ancestor.getName().equals(name))
        .findFirst()
        .orElse(null);
  }

  private static Object target(
      Object proxy, String interfaceName, String holderGetter, String targetGetter) {
    String culprit = "the proxy of " + DataType.classOf(proxy).getSimpleName();
    try {
      Method first =
          Objects.requireNonNull(interfaceNamed(interfaceName, proxy.getClass()))
              .getMethod(holderGetter);
      return Reflection.made(
          culprit, first.getReturnType().getMethod(targetGetter).invoke(first.invoke(proxy)));
    } catch (ReflectiveOperationException e) {
      throw Reflection.failure(culprit, e);
    }
  }
}
