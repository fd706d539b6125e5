package dev.counterpart.xml.renamed;

public record Invoice(int number) {}
