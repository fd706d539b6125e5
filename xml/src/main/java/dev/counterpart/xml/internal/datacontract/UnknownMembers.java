package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.internal.datacontract.KeptMembers;

/** Extension data from text or binary XML. */
final class UnknownMembers extends KeptMembers<UnknownElement> {}
