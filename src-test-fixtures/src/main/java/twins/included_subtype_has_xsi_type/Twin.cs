namespace twins.xmlser0036;

public enum ParcelKind { Spring, [XmlEnum("write")] Write, Red, [XmlEnum("notyetknown")] NotYetKnown, DeepBlue }

[XmlType(Namespace = "urn:shop")]
[XmlRoot("root")]
[XmlInclude(typeof(Sensor))]
public class Widget
{
    [XmlAttribute] public byte Last { get; set; }
    public string First { get; set; }
}

public class Sensor : Widget
{
    public ulong Target { get; set; }
}

public static class Twin
{
    public static readonly Type Root = typeof(Widget[]);
    public static readonly string[] Formats = ["xmlser.xml"];
    public static object Value()
    {
        var v1 = new Widget();
        v1.Last = (byte)(23);
        v1.First = "";
        var v2 = new Sensor();
        v2.Last = (byte)(1);
        v2.First = "Ski Trip";
        v2.Target = (ulong)(18446744073709551615UL);
        var v3 = new Sensor();
        v3.Last = (byte)(255);
        v3.First = "say \"hi\"";
        v3.Target = (ulong)(18446744073709551615UL);
        return new Widget[] {v1, v2, v3};
    }
}
