/** The types that are measured. JAXB is set up here, so that they need none of its annotations. */
@jakarta.xml.bind.annotation.XmlAccessorType(jakarta.xml.bind.annotation.XmlAccessType.FIELD)
@jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter(
    value = InstantAdapter.class,
    type = java.time.Instant.class)
package dev.counterpart.benchmarks.model;
