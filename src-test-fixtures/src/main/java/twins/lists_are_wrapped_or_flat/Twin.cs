namespace twins.xmlser0052;

public enum WidgetKind { OnHold, Write, InProgress }

public class Ledger
{
    [XmlAttribute] public uint Summary { get; set; }
    public WidgetKind? Id { get; set; }
    public List<byte> Key1 { get; set; }
    public WidgetKind? Owner { get; set; }
    [XmlArray("value2")] [XmlArrayItem("item")] public List<List<long>> Value2 { get; set; }
    [XmlElement("partsItem")] public string[] Parts { get; set; }
    public TimeSpan Zip { get; set; }
}

public static class Twin
{
    public static readonly Type Root = typeof(Ledger);
    public static readonly string[] Formats = ["xmlser.xml"];
    public static object Value()
    {
        var v1 = new Ledger();
        v1.Summary = (uint)(4294967295);
        v1.Id = WidgetKind.Write;
        var v2 = new List<byte> {(byte)(5), (byte)(191)};
        v1.Key1 = v2;
        v1.Owner = WidgetKind.Write;
        var v3 = new List<long> {(long)(-9129302494109247094L)};
        var v4 = new List<List<long>> {v3};
        v1.Value2 = v4;
        v1.Parts = new string[] {"say \"hi\"", "a"};
        v1.Zip = TimeSpan.FromTicks(864000000000L);
        return v1;
    }
}
