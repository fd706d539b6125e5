package dev.counterpart.dapr;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a Java interface as the twin of a .NET actor interface.
 *
 * <p>A method {@code add} stands for {@code Add}, unless it has a {@link RemoteName}. It returns
 * its result, or a {@code CompletableFuture} or {@code CompletionStage} of it. Its parameters have
 * the C# names, from {@link RemoteName} or from compiling with {@code -parameters}; a {@code
 * CancellationToken} is left out. Default and static methods stay local.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ActorInterface {
  /** The C# namespace, such as {@code Demo.Shop}. */
  String namespace();

  /** The C# interface's name, such as {@code ICart}. */
  String name();
}
