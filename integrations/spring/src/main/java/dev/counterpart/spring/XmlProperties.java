package dev.counterpart.spring;

import static dev.counterpart.spring.CounterpartProperties.ifSet;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties under {@code counterpart.xml}. One that is not set leaves its setting as it is.
 *
 * @param enabled Whether XML bodies are read and written as data contracts.
 * @param knownTypes Classes that may stand in for a declared type, in addition to those that
 *     annotations name.
 * @param preserveObjectReferences Whether objects get ids, so that shared ones stay shared.
 * @param ignoreExtensionData Whether unknown members are dropped even by types that could keep
 *     them.
 * @param writeIndented Whether each element is written on a line of its own.
 */
record XmlProperties(
    @DefaultValue("true") boolean enabled,
    @Nullable List<Class<?>> knownTypes,
    @Nullable Boolean preserveObjectReferences,
    @Nullable Boolean ignoreExtensionData,
    @Nullable Boolean writeIndented) {

  DataContractSettings applyTo(@Nullable DataContractSettings bean, @Nullable Limits limits) {
    DataContractSettings.Builder settings =
        Objects.requireNonNullElse(bean, DataContractSettings.DEFAULT).toBuilder();
    ifSet(knownTypes, settings::knownTypes);
    ifSet(preserveObjectReferences, settings::preserveObjectReferences);
    ifSet(ignoreExtensionData, settings::ignoreExtensionData);
    ifSet(writeIndented, settings::writeIndented);
    ifSet(limits, settings::limits);
    return settings.build();
  }
}
