using System;
using System.Collections.Generic;
using System.Runtime.Serialization;

namespace twins.runtime0004
{
    [Flags]
    public enum InvoiceKind { Green = 1, Large = 2, Red = 4, OnHold = 8, Spring = 16 }

    [Serializable]
    [KnownType(typeof(Survey))]
    [KnownType(typeof(Tenant))]
    public class Parcel
    {
        public float Lookup { get; set; }
    }

    [Serializable]
    public class Survey : Parcel
    {
        public List<Dictionary<Guid, byte>> Target { get; set; }
    }

    [Serializable]
    public class Tenant : Parcel
    {
        public DateTimeOffset IsOpen { get; set; }
        public string B2 { get; set; }
        public HashSet<string> Owner { get; set; }
        public decimal Ratio { get; set; }
    }

    public static class Twin
    {
        public static object Value()
        {
            var v1 = new Parcel();
            v1.Lookup = 3.4028235e38f;
            return v1;
        }
    }
}
