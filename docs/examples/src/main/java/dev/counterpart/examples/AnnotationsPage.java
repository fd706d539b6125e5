package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.xml.DataContractSerializer;

/** The program of annotations.md. */
public final class AnnotationsPage {
  @DataContract(name = "Retry", namespace = "")
  static class Retry {
    @DataMember final int inlined = 3;
    @DataMember final int assigned;

    Retry() {
      assigned = 3;
    }
  }

  private AnnotationsPage() {}

  public static void main(String[] args) {
    String xml = "<Retry><Assigned>5</Assigned><Inlined>5</Inlined></Retry>";
    Retry retry = new DataContractSerializer<>(Retry.class).fromXml(xml);
    System.out.println(retry.inlined + " " + retry.assigned);
  }
}
