package dev.counterpart.xml.internal.dataset;

import java.util.List;

/**
 * Columns whose values no two rows share.
 *
 * @param implied whether it comes from nesting alone, and so is in no schema
 */
record Key(String name, List<Integer> columns, boolean primary, boolean implied) {}
