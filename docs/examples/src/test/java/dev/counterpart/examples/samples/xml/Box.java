package dev.counterpart.examples.samples.xml;

import dev.counterpart.annotations.DataContract;

@DataContract(namespace = "urn:s")
record Box<T>(T value) {}
