using System;
using System.Collections.Generic;

namespace twins.runtime0011
{
    [Flags]
    public enum VoyageKind { Write = 1, Done = 2, NotYetKnown = 4, Spring = 8, Large = 16 }

    [Serializable]
    public class Permit
    {
        public VoyageKind Owner { get; set; }
        public Uri[] State { get; set; }
        public Permit Peer { get; set; }
    }

    [Serializable]
    public class Bundle
    {
        public char[] Parts { get; set; }
        public List<Permit> Summary { get; set; }
    }

    [Serializable]
    public class Sensor
    {
        public Dictionary<string, Dictionary<string, ulong>> Zip { get; set; }
        public List<Bundle> Origin { get; set; }
        public Bundle Label { get; set; }
        public Bundle Zulu { get; set; }
    }

    public static class Twin
    {
        public static object Value()
        {
            var v1 = new Sensor();
            v1.Zip = null;
            var v2 = new List<Bundle> {};
            v1.Origin = v2;
            var v3 = new Bundle();
            v3.Parts = new char[] {(char) 65, (char) 60};
            var v4 = new Permit();
            v4.Owner = (VoyageKind.Done | VoyageKind.Large | VoyageKind.NotYetKnown);
            v4.State = new Uri[] {new Uri("https://example.com/")};
            v4.Peer = null;
            var v5 = new List<Permit> {v4};
            v3.Summary = v5;
            v1.Label = v3;
            v1.Zulu = v3;
            return v1;
        }
    }
}
