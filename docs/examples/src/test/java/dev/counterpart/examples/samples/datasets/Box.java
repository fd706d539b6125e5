package dev.counterpart.examples.samples.datasets;

import dev.counterpart.annotations.DataContract;

@DataContract(namespace = "urn:s")
record Box<T>(T value) {}
