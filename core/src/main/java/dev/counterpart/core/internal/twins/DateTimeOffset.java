package dev.counterpart.core.internal.twins;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import java.time.Instant;

/** What an {@code OffsetDateTime} is in a data contract. */
@DataContract(namespace = "http://schemas.datacontract.org/2004/07/System")
public record DateTimeOffset(
    @DataMember(isRequired = true) Instant dateTime,
    @DataMember(isRequired = true) short offsetMinutes) {}
