namespace twins.xmlser0033;

public enum BundleKind { Red, InProgress }

[XmlRoot(Namespace = "http://example.com/common")]
public class Widget
{
    public List<List<BundleKind>> Items { get; set; }
    public TimeOnly? Summary { get; set; }
    public BundleKind? Owner { get; set; }
    public List<uint> Html5Body { get; set; }
    [XmlAttribute] public int Weight { get; set; }
    public BundleKind Size { get; set; }
}

public static class Twin
{
    public static readonly Type Root = typeof(Widget);
    public static readonly string[] Formats = ["xmlser.xml"];
    public static object Value()
    {
        var v1 = new Widget();
        var v2 = new List<BundleKind> {BundleKind.Red, BundleKind.InProgress};
        var v3 = new List<BundleKind> {BundleKind.Red, BundleKind.InProgress};
        var v4 = new List<List<BundleKind>> {v2, v3};
        v1.Items = v4;
        v1.Summary = new TimeOnly(554797018657L);
        v1.Owner = (BundleKind?)null;
        var v5 = new List<uint> {(uint)(2766582356)};
        v1.Html5Body = v5;
        v1.Weight = (int)(7);
        v1.Size = BundleKind.Red;
        return v1;
    }
}
