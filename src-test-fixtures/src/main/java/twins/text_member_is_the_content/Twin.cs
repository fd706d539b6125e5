namespace twins.xmlser0087;

public class Parcel
{
    [XmlText] public decimal Text { get; set; }
}

[XmlType("LedgerDto")]
public class Ledger
{
    [XmlAttribute] public byte[] Alpha { get; set; }
    [XmlAttribute("parts")] public double Parts { get; set; }
    [XmlText] public Guid Text { get; set; }
}

[XmlRoot("root", Namespace = "http://example.com/common")]
public class Invoice
{
    [XmlElement("b2")] public DateTime B2 { get; set; }
    [XmlAttribute("scores")] public int Scores { get; set; }
    [XmlIgnore] public string SkippedItems { get; set; }
    [XmlAttribute("state")] public ulong State { get; set; }
    [XmlAttribute] public short Level { get; set; }
    public Ledger Total { get; set; }
}

public static class Twin
{
    public static readonly Type Root = typeof(Invoice);
    public static readonly string[] Formats = ["xmlser.xml"];
    public static object Value()
    {
        var v1 = new Invoice();
        v1.B2 = new DateTime(2019, 12, 5, 0, 6, 52).AddTicks(5000000);
        v1.Scores = (int)(0);
        v1.SkippedItems = "O'Neil & Sons <ltd>";
        v1.State = (ulong)(134007202059158UL);
        v1.Level = (short)(-32768);
        var v2 = new Ledger();
        v2.Alpha = null;
        v2.Parts = 3.188e-5d;
        v2.Text = new Guid("cee7bb4e-ef61-c732-4ac0-797270bf28e6");
        v1.Total = v2;
        return v1;
    }
}
