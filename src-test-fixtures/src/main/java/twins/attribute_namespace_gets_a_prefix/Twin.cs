namespace twins.xmlser0034;

public class Recipe
{
    [XmlAttribute] public ulong Detail { get; set; }
    public sbyte Code { get; set; }
}

public class Quorum
{
    [XmlElement("summary", IsNullable = true)] public string Summary { get; set; }
    [XmlAttribute("zip", Namespace = "urn:attributes")] public uint Zip { get; set; }
    [XmlAttribute("a")] public byte A { get; set; }
    public Recipe Lookup { get; set; }
    public List<Recipe> Origin { get; set; }
}

public static class Twin
{
    public static readonly Type Root = typeof(Quorum);
    public static readonly string[] Formats = ["xmlser.xml"];
    public static object Value()
    {
        var v1 = new Quorum();
        v1.Summary = null;
        v1.Zip = (uint)(945246);
        v1.A = (byte)(0);
        var v2 = new Recipe();
        v2.Detail = (ulong)(0UL);
        v2.Code = (sbyte)(1);
        v1.Lookup = v2;
        var v3 = new List<Recipe> {};
        v1.Origin = v3;
        return v1;
    }
}
