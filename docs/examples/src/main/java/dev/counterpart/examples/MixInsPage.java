package dev.counterpart.examples;

import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;

/** The snippets of mix-ins.md. */
public final class MixInsPage {
  static class Vendor {
    public String name = "Acme";
    public Thread worker;
  }

  abstract static class VendorMixIn {
    @JsonPropertyName("title")
    String name;

    @IgnoreDataMember Thread worker;
  }

  private MixInsPage() {}

  public static void main(String[] args) {
    JsonOptions options = JsonOptions.builder().mixIn(Vendor.class, VendorMixIn.class).build();
    System.out.println(Serializer.toJson(new Vendor(), options));
  }
}
