package dev.counterpart.generator.internal.model;

import java.util.List;

/** A constant of an enum. An unsigned number has its bits in the {@code long}. */
public record Constant(String name, long number, List<Attribute> attributes, Doc doc)
    implements Attributed {}
