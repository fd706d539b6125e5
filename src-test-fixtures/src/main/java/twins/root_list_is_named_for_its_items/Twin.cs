namespace twins.xmlser0026;

public class Bundle
{
    public int B2 { get; set; }
    [XmlElement("zulu", IsNullable = true)] public string Zulu { get; set; }
    [XmlAttribute("middle")] public TimeSpan Middle { get; set; }
    public int? Amount { get; set; }
    public TimeOnly Origin { get; set; }
}

public static class Twin
{
    public static readonly Type Root = typeof(Bundle[]);
    public static readonly string[] Formats = ["xmlser.xml"];
    public static object Value()
    {
        var v1 = new Bundle();
        v1.B2 = (int)(-1873980560);
        v1.Zulu = "O'Neil & Sons <ltd>";
        v1.Middle = TimeSpan.FromTicks(-864000000000L);
        v1.Amount = (int?)null;
        v1.Origin = new TimeOnly(562329439267L);
        var v2 = new Bundle();
        v2.B2 = (int)(1);
        v2.Zulu = "two  spaces";
        v2.Middle = TimeSpan.FromTicks(-9000000000L);
        v2.Amount = (int?)null;
        v2.Origin = new TimeOnly(0L);
        return new Bundle[] {v1, v2};
    }
}
