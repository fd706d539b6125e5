using System;
using System.Xml;

namespace twins.scalars_have_private_layouts
{
    [Serializable]
    public class Scalars
    {
        public bool flag = true;
        public char letter = '\u20ac';
        public sbyte small = -5;
        public byte level = 200;
        public ushort port = 65535;
        public uint size = 4000000000;
        public ulong huge = ulong.MaxValue;
        public float ratio = 0.1f;
        public double far = double.NegativeInfinity;
        public decimal price = -1234.50m;
        public int? some = 7, none = null;
        public string text = "caf\u00e9 <&> \U0001F600", empty = "";
        public byte[] data = { 1, 2, 255 };
        public Guid id = new Guid("9cd7bff3-4cc0-5a80-c280-0d7760891295");
        public Uri absolute = new Uri("https://example.com/a?b=c"), relative = new Uri("a/b", UriKind.Relative);
        public XmlQualifiedName name = new XmlQualifiedName("order", "urn:shop");
        public TimeSpan span = -new TimeSpan(400, 2, 3, 4, 5);
    }

    public static class Twin
    {
        public static object Value()
        {
            return new Scalars();
        }
    }
}
