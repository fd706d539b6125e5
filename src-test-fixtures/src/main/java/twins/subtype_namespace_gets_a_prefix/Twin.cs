namespace twins.xmlser0024;

[XmlType("BundleDto", Namespace = "urn:shop")]
public class Bundle
{
    public DateTimeOffset Extra { get; set; }
    [XmlAttribute] public int Target { get; set; }
}

[XmlType("RecipeDto", Namespace = "http://example.com/billing/2024")]
[XmlInclude(typeof(Tenant))]
public abstract class Recipe
{
    [XmlElement("xCoord", IsNullable = true)] public DateTimeOffset? XCoord { get; set; }
    [XmlElement("last")] public ushort? Last { get; set; }
    public float? Lookup { get; set; }
    public Bundle Zip { get; set; }
}

[XmlType("TenantDto", Namespace = "urn:shop")]
public class Tenant : Recipe
{
    public Bundle Id { get; set; }
}

public static class Twin
{
    public static readonly Type Root = typeof(Recipe);
    public static readonly string[] Formats = ["xmlser.xml"];
    public static object Value()
    {
        var v1 = new Tenant();
        v1.XCoord = (DateTimeOffset?)null;
        v1.Last = (ushort?)null;
        v1.Lookup = 0f;
        var v2 = new Bundle();
        v2.Extra = new DateTimeOffset(2015, 11, 1, 23, 23, 12, TimeSpan.FromMinutes(0)).AddTicks(0);
        v2.Target = (int)(1);
        v1.Zip = v2;
        var v3 = new Bundle();
        v3.Extra = new DateTimeOffset(2021, 4, 19, 5, 50, 6, TimeSpan.FromMinutes(-210)).AddTicks(4455704);
        v3.Target = (int)(24230401);
        v1.Id = v3;
        return v1;
    }
}
