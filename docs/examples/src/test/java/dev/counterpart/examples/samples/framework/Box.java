package dev.counterpart.examples.samples.framework;

import dev.counterpart.annotations.DataContract;

@DataContract(namespace = "urn:s")
record Box<T>(T value) {}
