package dev.counterpart.spring;

import static dev.counterpart.spring.CounterpartProperties.ifSet;

import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.JsonObjectCreationHandling;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonUnmappedMemberHandling;
import dev.counterpart.core.Limits;
import dev.counterpart.json.EnumMemberJsonConverter;
import dev.counterpart.json.JsonNamingPolicy;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonStringEnumConverter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The properties under {@code counterpart.json}. One that is not set leaves its option as it is.
 *
 * @param preset Options to start from when there is no JsonOptions bean. The default is web.
 * @param propertyNamingPolicy Policy for the names of members that are not named explicitly.
 * @param dictionaryKeyPolicy Policy for writing map keys that are strings or enums.
 * @param propertyNameCaseInsensitive Whether a property matches a member whatever its case.
 * @param enums How enums are written. The default is as numbers.
 * @param writeIndented Whether each property and item is written on a line of its own.
 * @param relaxedEscaping Whether letters beyond ASCII and HTML's special characters are written
 *     unescaped.
 * @param defaultIgnoreCondition Which members are left out when an object is written.
 * @param ignoreReadOnlyProperties Whether members that cannot be read back are left out.
 * @param includePrivateFields Whether fields of any visibility are members.
 * @param numberHandling How numbers depart from strict JSON.
 * @param allowComments Whether comments are skipped.
 * @param allowTrailingCommas Whether a comma may come before a closing bracket.
 * @param allowDuplicateProperties Whether the last of two properties with one name wins.
 * @param unmappedMemberHandling What is done with a property that matches no member.
 * @param preferredObjectCreationHandling Whether a member's existing collection or object is
 *     replaced or filled.
 * @param respectNullableAnnotations Whether null is an error where JSpecify's annotations forbid
 *     it.
 * @param respectRequiredConstructorParameters Whether a constructor's parameters are required.
 * @param preserveReferences Whether objects get $id and $ref, so that shared ones stay shared.
 * @param ignoreCycles Whether null is written where an object would contain itself.
 * @param allowOutOfOrderMetadataProperties Whether a discriminator or $id may stand anywhere in its
 *     object.
 * @param unknownDerivedTypeHandling What is written for an undeclared subtype.
 * @param ignoreUnrecognizedTypeDiscriminators Whether an object with an unknown discriminator is
 *     read as its base type.
 * @param honorDataContracts Whether data-contract annotations choose, name and require members.
 * @param readMicrosoftDates Whether dates such as /Date(1709168523000)/ are read too.
 * @param writeMicrosoftDates Whether dates are written in that form.
 * @param overrideSpecifiedNames Whether the naming policy also applies to explicit names.
 */
record JsonProperties(
    @Nullable Preset preset,
    @Nullable Naming propertyNamingPolicy,
    @Nullable Naming dictionaryKeyPolicy,
    @Nullable Boolean propertyNameCaseInsensitive,
    @Nullable Enums enums,
    @Nullable Boolean writeIndented,
    @Nullable Boolean relaxedEscaping,
    JsonOptions.@Nullable IgnoreCondition defaultIgnoreCondition,
    @Nullable Boolean ignoreReadOnlyProperties,
    @Nullable Boolean includePrivateFields,
    @Nullable List<JsonNumberHandling.Mode> numberHandling,
    @Nullable Boolean allowComments,
    @Nullable Boolean allowTrailingCommas,
    @Nullable Boolean allowDuplicateProperties,
    JsonUnmappedMemberHandling.@Nullable Mode unmappedMemberHandling,
    JsonObjectCreationHandling.@Nullable Mode preferredObjectCreationHandling,
    @Nullable Boolean respectNullableAnnotations,
    @Nullable Boolean respectRequiredConstructorParameters,
    @Nullable Boolean preserveReferences,
    @Nullable Boolean ignoreCycles,
    @Nullable Boolean allowOutOfOrderMetadataProperties,
    JsonPolymorphic.@Nullable UnknownDerivedTypeHandling unknownDerivedTypeHandling,
    @Nullable Boolean ignoreUnrecognizedTypeDiscriminators,
    @Nullable Boolean honorDataContracts,
    @Nullable Boolean readMicrosoftDates,
    @Nullable Boolean writeMicrosoftDates,
    @Nullable Boolean overrideSpecifiedNames) {

  enum Preset {
    WEB,
    GENERAL,
    JACKSON,
    NEWTONSOFT
  }

  @SuppressWarnings("ImmutableEnumChecker") // The built-in policies have no state.
  enum Naming {
    NONE(JsonNamingPolicy.NONE),
    CAMEL_CASE(JsonNamingPolicy.CAMEL_CASE),
    SNAKE_CASE_LOWER(JsonNamingPolicy.SNAKE_CASE_LOWER),
    SNAKE_CASE_UPPER(JsonNamingPolicy.SNAKE_CASE_UPPER),
    KEBAB_CASE_LOWER(JsonNamingPolicy.KEBAB_CASE_LOWER),
    KEBAB_CASE_UPPER(JsonNamingPolicy.KEBAB_CASE_UPPER);

    private final JsonNamingPolicy policy;

    Naming(JsonNamingPolicy policy) {
      this.policy = policy;
    }
  }

  enum Enums {
    NAME,
    CAMEL_CASE_NAME,
    ENUM_MEMBER;

    private void addTo(JsonOptions.Builder options) {
      options.converter(
          switch (this) {
            case NAME -> new JsonStringEnumConverter();
            case CAMEL_CASE_NAME -> new JsonStringEnumConverter(JsonNamingPolicy.CAMEL_CASE);
            case ENUM_MEMBER -> new EnumMemberJsonConverter();
          });
    }
  }

  JsonOptions applyTo(@Nullable JsonOptions bean, @Nullable Limits limits) {
    JsonOptions.Builder options = startingPoint(bean).toBuilder();
    ifSet(propertyNamingPolicy, naming -> options.propertyNamingPolicy(naming.policy));
    ifSet(dictionaryKeyPolicy, naming -> options.dictionaryKeyPolicy(naming.policy));
    ifSet(propertyNameCaseInsensitive, options::propertyNameCaseInsensitive);
    ifSet(enums, style -> style.addTo(options));
    ifSet(writeIndented, options::writeIndented);
    ifSet(relaxedEscaping, options::relaxedEscaping);
    ifSet(defaultIgnoreCondition, options::defaultIgnoreCondition);
    ifSet(ignoreReadOnlyProperties, options::ignoreReadOnlyProperties);
    ifSet(includePrivateFields, options::includePrivateFields);
    ifSet(
        numberHandling,
        modes -> options.numberHandling(modes.toArray(JsonNumberHandling.Mode[]::new)));
    ifSet(allowComments, options::allowComments);
    ifSet(allowTrailingCommas, options::allowTrailingCommas);
    ifSet(allowDuplicateProperties, options::allowDuplicateProperties);
    ifSet(unmappedMemberHandling, options::unmappedMemberHandling);
    ifSet(preferredObjectCreationHandling, options::preferredObjectCreationHandling);
    ifSet(respectNullableAnnotations, options::respectNullableAnnotations);
    ifSet(respectRequiredConstructorParameters, options::respectRequiredConstructorParameters);
    ifSet(preserveReferences, options::preserveReferences);
    ifSet(ignoreCycles, options::ignoreCycles);
    ifSet(allowOutOfOrderMetadataProperties, options::allowOutOfOrderMetadataProperties);
    ifSet(unknownDerivedTypeHandling, options::unknownDerivedTypeHandling);
    ifSet(ignoreUnrecognizedTypeDiscriminators, options::ignoreUnrecognizedTypeDiscriminators);
    ifSet(honorDataContracts, options::honorDataContracts);
    ifSet(readMicrosoftDates, options::readMicrosoftDates);
    ifSet(writeMicrosoftDates, options::writeMicrosoftDates);
    ifSet(overrideSpecifiedNames, options::overrideSpecifiedNames);
    ifSet(limits, options::limits);
    return options.build();
  }

  private JsonOptions startingPoint(@Nullable JsonOptions bean) {
    if (preset == null) {
      return bean != null ? bean : JsonOptions.WEB;
    } else if (bean != null) {
      throw new IllegalStateException(
          "Both counterpart.json.preset and a JsonOptions bean give the options to start from; remove one of them");
    }
    return switch (preset) {
      case WEB -> JsonOptions.WEB;
      case GENERAL -> JsonOptions.GENERAL;
      case JACKSON -> JsonOptions.JACKSON;
      case NEWTONSOFT -> JsonOptions.NEWTONSOFT;
    };
  }
}
