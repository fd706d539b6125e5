// Runs Mono's three formatters on the twins in twins.dll.
//   record FOLDER...   writes each twin's documents into its folder
//   read FOLDER...     reads the documents in each folder, and compares them with the twin's value
// A folder's name is its twin's namespace, less "twins.".
using System;
using System.Collections;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Formatters;
using System.Runtime.Serialization.Formatters.Binary;
using System.Runtime.Serialization.Formatters.Soap;

static class Formatters
{
    static readonly string[] All = { "formatter.bin", "netdcs.xml", "soap.xml" };

    static int Main(string[] args)
    {
        var twins = Assembly.Load("twins");
        bool right = true;
        foreach (string folder in args.Skip(1))
        {
            Type twin = twins.GetType("twins." + Path.GetFileName(folder) + ".Twin", true);
            if (args[0] == "record")
            {
                foreach (string format in (string[])twin.GetField("Formats")?.GetValue(null) ?? All)
                    using (var file = File.Create(Path.Combine(folder, format)))
                        Open(format, twin.GetField("TypesWhenNeeded") != null).Serialize(file, ValueOf(twin));
                continue;
            }
            foreach (string format in All.Where(name => File.Exists(Path.Combine(folder, name))))
            {
                string problem = Read(twin, format, Path.Combine(folder, format));
                Console.WriteLine(Path.GetFileName(folder) + "/" + format + " " + (problem ?? "ok"));
                right &= problem == null;
            }
        }
        return right ? 0 : 1;
    }

    static object ValueOf(Type twin) => twin.GetMethod("Value").Invoke(null, null);

    static IFormatter Open(string format, bool typesWhenNeeded)
    {
        if (format == "netdcs.xml") return new NetDataContractSerializer();
        if (format == "soap.xml") return new SoapFormatter();
        return new BinaryFormatter { TypeFormat = typesWhenNeeded ? FormatterTypeStyle.TypesWhenNeeded : FormatterTypeStyle.TypesAlways };
    }

    static string Read(Type twin, string format, string path)
    {
        try
        {
            using (var file = File.OpenRead(path))
                return new Comparison().Difference(ValueOf(twin), Open(format, false).Deserialize(file), "$");
        }
        catch (Exception e)
        {
            return e.GetType().Name + ": " + e.GetBaseException().Message.Replace('\n', ' ');
        }
    }
}

// Compares types, fields, items, look-ups and the sharing of the twins' objects.
class Comparison
{
    const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    readonly ObjectIDGenerator expectedIds = new ObjectIDGenerator(), actualIds = new ObjectIDGenerator();

    public string Difference(object expected, object actual, string path)
    {
        if (expected == null || actual == null || expected.GetType() != actual.GetType())
            return expected == actual ? null : $"{path}: expected {expected?.GetType()}, read {actual?.GetType()}";
        Type type = expected.GetType();
        if (expected is IDictionary map) return Entries(map, (IDictionary)actual, path);
        if (expected is IEnumerable items && !(expected is string)) return Items(items, (IEnumerable)actual, path);
        if (type.Name == "KeyValuePair`2" || (type.Namespace.StartsWith("twins.") && !type.IsEnum)) return Fields(expected, actual, path);
        return Exact(expected).Equals(Exact(actual)) ? null : $"{path}: expected {Exact(expected)}, read {Exact(actual)}";
    }

    static object Exact(object value)
    {
        if (value is DateTime time) return time.ToString("o");
        if (value is DateTimeOffset offset) return offset.ToString("o");
        if (value is decimal number) return number.ToString(System.Globalization.CultureInfo.InvariantCulture);
        if (value is Uri uri) return uri.OriginalString;
        return value.GetType() == typeof(object) ? "an object" : value;
    }

    string Entries(IDictionary expected, IDictionary actual, string path) =>
        expected.Count != actual.Count
            ? $"{path}: expected {expected.Count} entries, read {actual.Count}"
            : First(expected.Keys.Cast<object>().Select(key =>
                actual.Contains(key) ? Difference(expected[key], actual[key], $"{path}[{key}]") : $"{path}: no key {key}"));

    string Items(IEnumerable expected, IEnumerable actual, string path)
    {
        List<object> wanted = expected.Cast<object>().ToList(), read = actual.Cast<object>().ToList();
        return wanted.Count != read.Count
            ? $"{path}: expected {wanted.Count} items, read {read.Count}"
            : First(wanted.Select((item, i) => Difference(item, read[i], $"{path}[{i}]")));
    }

    string Fields(object expected, object actual, string path)
    {
        if (!expected.GetType().IsValueType)
        {
            if (expectedIds.GetId(expected, out bool first) != actualIds.GetId(actual, out bool _)) return path + ": shared differently";
            if (!first) return null;
        }
        var fields = new List<FieldInfo>();
        for (Type type = expected.GetType(); type != null; type = type.BaseType) fields.AddRange(type.GetFields(Own));
        return First(fields.Select(field => Difference(field.GetValue(expected), field.GetValue(actual), path + "." + field.Name)));
    }

    static string First(IEnumerable<string> problems) => problems.FirstOrDefault(problem => problem != null);
}
