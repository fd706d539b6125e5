// Code in the style of .NET Framework. To rebuild Legacy.dll and documents.tsv with Mono:
//   mcs -t:library -r:System.Runtime.Serialization -r:System.Data Legacy.cs
//   mcs -r:Legacy.dll -r:System.Runtime.Serialization -out:/tmp/Record.exe Record.cs
//   MONO_PATH=. mono /tmp/Record.exe > documents.tsv
using System;
using System.Collections.Generic;
using System.ComponentModel;
using System.IO;
using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Legacy.Stored
{
    [Serializable]
    public class Account
    {
        private int _balance;
        private string secret = "s";
        [NonSerialized] private object cache;
        public string Owner;
        [field: NonSerialized] public event EventHandler Changed;

        public int Balance { get { return _balance; } set { _balance = value; } }
        public string ID { get; set; }
    }

    [DataContract]
    public class Ticket
    {
        [DataMember] private int _seat;
        public int Seat { get { return _seat; } set { _seat = value; } }
    }

    [DataContract]
    public class Empty { public int NotAMember { get; set; } }

    public class Sum
    {
        public int Left { get; set; }
        public int Right { get; set; }
        public int Total { get { return Left + Right; } }
    }

    public struct Point { public int X; }
    public class Tag { public string Text { get; set; } }
    public enum Wide : ulong { Top = ulong.MaxValue, HTTPs = 1, Https = 2, _3D = 3 }
    public enum Nothing { }
    public enum Signed : sbyte { Minus = -1, Zero }

    [DataContract, KnownType(typeof(List<int>)), KnownType(typeof(Tag[]))]
    public class Bag
    {
        [DataMember] public object Any;
        [DataMember] public List<Point?> Points;
        [DataMember] public HashSet<Tag> Tags;
        [DataMember] public KeyValuePair<string, uint> Pair;
        [DataMember] public Wide Wide;
        [DataMember] public Signed Signed;
        [DataMember] public sbyte[] Deltas;
    }

    [CollectionDataContract(ItemName = "Entry", KeyName = "Name")]
    public class Scores : Dictionary<string, int> { }
}

namespace Legacy.Shapes
{
    [XmlInclude(typeof(Circle)), KnownType(typeof(Circle))]
    public abstract class Shape { public virtual string Label { get; set; } }
    public class Circle : Shape { public override string Label { get; set; } public int Radius { get; set; } }

    public enum Way { Road, [XmlEnum("by-rail")] Rail }

    [XmlRoot("drawing", Namespace = "urn:drawing")]
    public class Drawing
    {
        [XmlAttribute, DefaultValue(Way.Rail)] public Way Way { get; set; }
        [XmlElement(Form = XmlSchemaForm.Unqualified), DefaultValue(1.5)] public double Scale { get; set; }
        [XmlElement("Road"), XmlElement("by-rail"), XmlChoiceIdentifier("Kind")] public string Route { get; set; }
        [XmlIgnore] public Way Kind { get; set; }
        [XmlArrayItem("layer")] public string[] Layers { get; set; }
        [XmlAnyAttribute] public XmlAttribute[] Rest { get; set; }
    }

    public class Canvas { public Shape Main { get; set; } }
}

namespace Legacy.Names.Default
{
    public class String { public string Text { get; set; } }
    public class Url { public String Host { get; set; } public URL Other { get; set; } }
    public class URL { public string Text { get; set; } }
    public class Result { public bool Ok { get; set; } }
    public class Result<T> : Result { public T Value { get; set; } }
    public class Results { public Result<int?> First { get; set; } }
    public static class Limits { public class Range { public int Max { get; set; } } }
    [Obsolete("Use Url.")] public class Link { [Obsolete] public string Text; }
    public class Page { public Link Link { get; set; } }
}

namespace Legacy.Code
{
    public delegate void Handler();
    public class Service { public void Run() { } }
    public class Failure : Exception { }
    public class Sales : System.Data.DataSet { }
    public class Connection : IDisposable { public string Host { get; set; } public void Dispose() { } }
    public static class Helpers { public static Func<int> Make(int n) { return () => n; } }
    internal class Hidden { public int Number { get; set; } }

    public class Weight : IXmlSerializable
    {
        public string Unit { get; set; }
        public XmlSchema GetSchema() { return null; }
        public void ReadXml(XmlReader reader) { }
        public void WriteXml(XmlWriter writer) { }
    }

    [KnownType("Known"), SoapType("job")]
    public class Job
    {
        public Stream Log { get; set; }
        public Failure Error { get; set; }
        public Sales Totals { get; set; }
        public Handler Done { get; set; }
        public string Note { get; set; }
        public bool ShouldSerializeNote() { return false; }
        [OnDeserialized] void Check(StreamingContext context) { }
        static Type[] Known() { return new Type[0]; }
    }
}

// The parts of Json.NET's attributes that are used below, so that this file needs no package.
namespace Newtonsoft.Json
{
    public enum MemberSerialization { OptOut, OptIn }
    public enum DefaultValueHandling { Include, Ignore }
    public class JsonObjectAttribute : Attribute { public JsonObjectAttribute(MemberSerialization members) { } }
    public class JsonConverterAttribute : Attribute { public JsonConverterAttribute(Type converter) { } }
    public class JsonPropertyAttribute : Attribute
    {
        public string PropertyName { get; set; }
        public int Order { get; set; }
        public bool IsReference { get; set; }
        public DefaultValueHandling DefaultValueHandling { get; set; }
    }
    namespace Converters { public class StringEnumConverter { } }
}

namespace Legacy.Json
{
    using Newtonsoft.Json;

    [JsonConverter(typeof(Newtonsoft.Json.Converters.StringEnumConverter))]
    public enum State { [EnumMember(Value = "up-and-running")] Running, Stopped }

    [JsonObject(MemberSerialization.OptIn)]
    public class Machine
    {
        [JsonProperty(Order = 1)] public State State { get; set; }
        [JsonProperty(DefaultValueHandling = DefaultValueHandling.Ignore)] public int Restarts { get; set; }
        [JsonProperty(DefaultValueHandling = DefaultValueHandling.Ignore)] public string Label { get; set; }
        [JsonProperty] private int Serial { get; set; }
        public string Scratch { get; set; }
    }

    [DataContract]
    public class Disk
    {
        [DataMember] public int Size { get; set; }
        [DataMember, JsonProperty(PropertyName = "fs")] public string Format { get; set; }
    }

    [DataContract]
    public class Mount
    {
        [DataMember] public string Path { get; set; }
        [JsonProperty(IsReference = true)] public Disk Disk { get; set; }
    }
}

public class Global { public int Number { get; set; } }
