package dev.counterpart.generator.internal.model;

/**
 * Something in the input that Java does not get.
 *
 * @param member the name of the member that has it, or the empty string for the type
 * @param text sentences that say what is missing and what to do
 */
public record Gap(String member, String text) {}
