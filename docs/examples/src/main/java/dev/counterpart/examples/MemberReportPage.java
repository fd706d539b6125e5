package dev.counterpart.examples;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.MemberReport;
import dev.counterpart.xml.DataContractSerializer;
import java.time.Instant;

/** The snippets of member-report.md. */
public final class MemberReportPage {
  static class Invoice {
    public String number;
    private Instant created = Instant.now();
    public transient String cachedTitle;

    public Instant getCreated() {
      return created;
    }
  }

  private MemberReportPage() {}

  public static void main(String[] args) {
    MemberReport report = new DataContractSerializer<>(Invoice.class).memberReport();
    System.out.print(report);

    try {
      report.requireComplete();
    } catch (InvalidContractException e) {
      System.out.println(e.getMessage());
    }
  }
}
