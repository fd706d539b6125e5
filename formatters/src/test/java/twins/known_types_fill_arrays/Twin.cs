using System;
using System.Runtime.Serialization;

namespace twins.runtime0006
{
    [Serializable]
    [KnownType(typeof(Quorum))]
    [KnownType(typeof(Ticket))]
    public abstract class Harbor
    {
        public short Summary { get; set; }
        public int Owner { get; set; }
        public int[] Target { get; set; }
    }

    [Serializable]
    public class Quorum : Harbor
    {
        public string Id { get; set; }
        public string[] Scores { get; set; }
        public ulong Extra { get; set; }
        public double[] Value2 { get; set; }
    }

    [Serializable]
    public class Ticket : Harbor
    {
        public DateTime[] Weight { get; set; }
        public byte B2 { get; set; }
        public double[] Payload { get; set; }
    }

    [Serializable]
    public class Sensor
    {
        public float Parts { get; set; }
        public Uri Next { get; set; }
        public short Last { get; set; }
        public float Extra { get; set; }
        public Harbor[] State { get; set; }
        public Harbor[] Ratio { get; set; }
    }

    public static class Twin
    {
        public static object Value()
        {
            var v1 = new Sensor();
            v1.Parts = 100f;
            v1.Next = new Uri("https://example.com/");
            v1.Last = (short)(-32768);
            v1.Extra = 5574.59f;
            var v2 = new Ticket();
            v2.Summary = (short)(0);
            v2.Owner = (int)(0);
            v2.Target = new int[] {(int)(0)};
            v2.Weight = new DateTime[] {};
            v2.B2 = (byte)(0);
            v2.Payload = null;
            var v3 = new Ticket();
            v3.Summary = (short)(32767);
            v3.Owner = (int)(1);
            v3.Target = new int[] {};
            v3.Weight = new DateTime[] {};
            v3.B2 = (byte)(0);
            v3.Payload = new double[] {0d};
            v1.State = new Harbor[] {v2, v3};
            v1.Ratio = new Harbor[] {};
            return v1;
        }
    }
}
