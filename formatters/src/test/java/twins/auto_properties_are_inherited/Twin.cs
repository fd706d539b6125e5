using System;
using System.Runtime.Serialization;

namespace twins.runtime0030
{
    [Flags]
    public enum ParcelKind { Green = 1, Read = 2, Write = 4, Red = 8, DeepBlue = 16 }

    [Flags]
    public enum WidgetKind { Large = 1, Write = 2, Small = 4 }

    [Serializable]
    public class Permit
    {
        public ulong Ratio { get; set; }
        public string[] Total { get; set; }
        public double[] CreatedAt { get; set; }
        public double[] Size { get; set; }
        public Permit Peer { get; set; }
    }

    [Serializable]
    [KnownType(typeof(Ledger))]
    public abstract class Sensor
    {
        public Permit Extra { get; set; }
        public ParcelKind Value2 { get; set; }
        public Permit Total { get; set; }
    }

    [Serializable]
    public class Ledger : Sensor
    {
        public ParcelKind Amount { get; set; }
        public Permit[] Middle { get; set; }
    }

    public static class Twin
    {
        public static object Value()
        {
            var v1 = new Ledger();
            var v2 = new Permit();
            v2.Ratio = (ulong)(18446744073709551615UL);
            v2.Total = new string[] {};
            v2.CreatedAt = new double[] {0.8537060982685707d, 100d, -2.5d};
            v2.Size = new double[] {};
            var v3 = new Permit();
            v3.Ratio = (ulong)(7885391780226234086UL);
            v3.Total = new string[] {null};
            v3.CreatedAt = new double[] {100d};
            v3.Size = new double[] {};
            var v4 = new Permit();
            v4.Ratio = (ulong)(1UL);
            v4.Total = null;
            v4.CreatedAt = new double[] {3.743e1d};
            v4.Size = new double[] {3.466e-10d};
            v4.Peer = null;
            v3.Peer = v4;
            v2.Peer = v3;
            v1.Extra = v2;
            v1.Value2 = (ParcelKind.Red | ParcelKind.Green | ParcelKind.DeepBlue | ParcelKind.Write | ParcelKind.Read);
            var v5 = new Permit();
            v5.Ratio = (ulong)(0UL);
            v5.Total = new string[] {};
            v5.CreatedAt = new double[] {0d, -878.19d};
            v5.Size = new double[] {};
            var v6 = new Permit();
            v6.Ratio = (ulong)(1UL);
            v6.Total = null;
            v6.CreatedAt = new double[] {0.4725133543152351d};
            v6.Size = new double[] {};
            var v7 = new Permit();
            v7.Ratio = (ulong)(18446744073709551615UL);
            v7.Total = new string[] {};
            v7.CreatedAt = new double[] {};
            v7.Size = new double[] {};
            v7.Peer = null;
            v6.Peer = v7;
            v5.Peer = v6;
            v1.Total = v5;
            v1.Amount = (ParcelKind.Write | ParcelKind.Read | ParcelKind.Red | ParcelKind.Green | ParcelKind.DeepBlue);
            v1.Middle = new Permit[] {};
            return v1;
        }
    }
}
