package dev.counterpart.core.internal.twins.system;

import dev.counterpart.annotations.RuntimeSerializable;

/** A version's numbers. One that is absent is -1. */
@RuntimeSerializable
public record Version(int _Major, int _Minor, int _Build, int _Revision) {}
