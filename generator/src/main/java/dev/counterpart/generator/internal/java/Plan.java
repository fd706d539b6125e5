package dev.counterpart.generator.internal.java;

import dev.counterpart.generator.internal.model.Model;

/** The decisions about all types, which the writing of each one needs. */
record Plan(
    Model model,
    Packages packages,
    ClassNames names,
    Forms forms,
    JavaTypes types,
    Warnings warnings) {}
