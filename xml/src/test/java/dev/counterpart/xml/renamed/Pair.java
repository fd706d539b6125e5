package dev.counterpart.xml.renamed;

import dev.counterpart.annotations.FrameworkType;

@FrameworkType(FrameworkType.Kind.TUPLE)
public record Pair<A, B>(A first, B second) {}
