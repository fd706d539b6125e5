package com.acme;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import java.util.UUID;

/** The README's type, with its value and the documents that .NET writes for it. */
@DataContract(name = "Doodad", namespace = "urn:shop")
record Doodad(@DataMember UUID id, @DataMember String name, @DataMember int count) {
  static final Doodad SAMPLE =
      new Doodad(UUID.fromString("a06ced64-4f42-48ad-84dd-46ae6a7e333d"), "DoodadName", 5);
  static final String JSON =
      "{\"id\":\"a06ced64-4f42-48ad-84dd-46ae6a7e333d\",\"name\":\"DoodadName\",\"count\":5}";
  static final String XML =
      "<Doodad xmlns=\"urn:shop\" xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\"><Count>5</Count>"
          + "<Id>a06ced64-4f42-48ad-84dd-46ae6a7e333d</Id><Name>DoodadName</Name></Doodad>";
}
