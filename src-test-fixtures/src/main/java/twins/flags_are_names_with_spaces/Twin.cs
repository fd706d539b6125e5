namespace twins.xmlser0022;

[Flags]
public enum InvoiceKind { Spring = 1, [XmlEnum("green")] Green = 2, Admin = 4, OnHold = 8, Done = 16 }

[XmlType("LedgerDto", Namespace = "http://example.com/billing/2024")]
public class Ledger
{
    [XmlArray("amount")] [XmlArrayItem("item")] public List<List<InvoiceKind>> Amount { get; set; }
    public long? Weight { get; set; }
    [XmlArray("lookup")] [XmlArrayItem("item")] public List<InvoiceKind> Lookup { get; set; }
}

public static class Twin
{
    public static readonly Type Root = typeof(Ledger);
    public static readonly string[] Formats = ["xmlser.xml"];
    public static object Value()
    {
        var v1 = new Ledger();
        var v2 = new List<InvoiceKind> {(InvoiceKind.OnHold | InvoiceKind.Admin | InvoiceKind.Done | InvoiceKind.Green)};
        var v3 = new List<InvoiceKind> {(InvoiceKind)0, (InvoiceKind.Green | InvoiceKind.Done | InvoiceKind.Spring | InvoiceKind.Admin | InvoiceKind.OnHold)};
        var v4 = new List<InvoiceKind> {};
        var v5 = new List<List<InvoiceKind>> {v2, v3, v4};
        v1.Amount = v5;
        v1.Weight = (long)(-9223372036854775808L);
        var v6 = new List<InvoiceKind> {(InvoiceKind.OnHold | InvoiceKind.Admin | InvoiceKind.Spring | InvoiceKind.Done | InvoiceKind.Green), (InvoiceKind.Green | InvoiceKind.OnHold)};
        v1.Lookup = v6;
        return v1;
    }
}
