using System.Runtime.Serialization.Json;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml;

// Stores each serializer's document in the case folders given. A format is left out where .NET refuses
// the value, or does not get the same value and the same bytes back from its own document.
// Where a case has inputs.tsv (format, document), reads.tsv gains what .NET writes after reading each.
foreach (var folder in args.Select(Path.TrimEndingDirectorySeparator))
{
    var name = Path.GetFileName(folder);
    // The namespace is part of the documents, so it need not follow the folder's name.
    var space = Regex.Match(File.ReadAllText(Path.Combine(folder, "Twin.cs")), @"^namespace ([\w.]+);", RegexOptions.Multiline).Groups[1].Value;
    var twin = Type.GetType($"{space}.Twin", throwOnError: true);
    var root = (Type)twin.GetField("Root").GetValue(null);
    var wanted = (string[])twin.GetField("Formats")?.GetValue(null)
        ?? new[] { "web.json", "web-refs.json", "dcs.xml", "dcs-refs.xml", "dcs.bin", "dcjs.json" };
#if JSON_NET
    wanted = ["newtonsoft.json", "newtonsoft-auto.json", "newtonsoft-refs.json", "newtonsoft-all.json"];
#endif
    foreach (var format in wanted)
    {
        File.Delete(Path.Combine(folder, format));
        try
        {
            var (write, read) = Open(format, root);
            byte[] Bytes(object value) { var stream = new MemoryStream(); write(stream, value); return stream.ToArray(); }
            var value = twin.GetMethod("Value").Invoke(null, null);
            var document = Bytes(value);
            var back = read(new MemoryStream(document));
            if (!Bytes(back).SequenceEqual(document))
                Console.WriteLine($"{name} {format}: no round trip");
            else if (!new SameValue(format).Holds(value, back))
                Console.WriteLine($"{name} {format}: another value");
            else
                File.WriteAllBytes(Path.Combine(folder, format), document);
        }
        catch (Exception e)
        {
            Console.WriteLine($"{name} {format}: {e.GetBaseException().Message.ReplaceLineEndings(" ")}");
        }
    }
    var inputs = Path.Combine(folder, "inputs.tsv");
    if (File.Exists(inputs))
    {
        File.AppendAllText(Path.Combine(folder, "reads.tsv"), string.Concat(File.ReadLines(inputs).Select(line => line + "\t" + Reread(line.Split('\t'), root) + "\n")));
        File.Delete(inputs);
    }
}

static string Reread(string[] row, Type root)
{
    var (write, read) = Open(row[0], root);
    var binary = row[0].EndsWith(".bin");
    var input = binary ? Convert.FromHexString(row[1].Replace(" ", "")) : Encoding.UTF8.GetBytes(Uri.UnescapeDataString(row[1]));
    var output = new MemoryStream();
    object value;
    try { value = read(new MemoryStream(input)); } catch (Exception) { return "error"; }
    try { write(output, value); } catch (Exception) { return "unwritable"; }
    return binary ? Convert.ToHexStringLower(output.ToArray())
        : Encoding.UTF8.GetString(output.ToArray()).Replace("%", "%25").Replace("\t", "%09").Replace("\n", "%0A").Replace("\r", "%0D");
}

static (Action<Stream, object>, Func<Stream, object>) Open(string format, Type root)
{
    switch (format)
    {
        case "web.json" or "web-refs.json":
            var options = new JsonSerializerOptions(JsonSerializerDefaults.Web) { ReferenceHandler = format == "web.json" ? null : ReferenceHandler.Preserve };
            return ((s, v) => JsonSerializer.Serialize(s, v, root, options), s => JsonSerializer.Deserialize(s, root, options));
        case "dcs.xml" or "dcs-refs.xml":
            var text = new DataContractSerializer(root, new DataContractSerializerSettings { PreserveObjectReferences = format != "dcs.xml" });
            return (text.WriteObject, text.ReadObject);
        case "dcs.bin":
            var binary = new DataContractSerializer(root);
            return ((s, v) => { using var w = XmlDictionaryWriter.CreateBinaryWriter(s, null, null, false); binary.WriteObject(w, v); },
                s => binary.ReadObject(XmlDictionaryReader.CreateBinaryReader(s, XmlDictionaryReaderQuotas.Max)));
        case "dcjs.json":
            var json = new DataContractJsonSerializer(root);
            return (json.WriteObject, json.ReadObject);
        case not null when format.StartsWith("newtonsoft"):
            var settings = new Newtonsoft.Json.JsonSerializerSettings
            {
                TypeNameHandling = format == "newtonsoft.json" ? Newtonsoft.Json.TypeNameHandling.None
                    : format == "newtonsoft-all.json" ? Newtonsoft.Json.TypeNameHandling.All : Newtonsoft.Json.TypeNameHandling.Auto,
                PreserveReferencesHandling = format == "newtonsoft-refs.json" ? Newtonsoft.Json.PreserveReferencesHandling.Objects : default,
            };
            return ((s, v) => s.Write(Encoding.UTF8.GetBytes(Newtonsoft.Json.JsonConvert.SerializeObject(v, root, settings))),
                s => Newtonsoft.Json.JsonConvert.DeserializeObject(new StreamReader(s).ReadToEnd(), root, settings));
        default:
            var xml = new XmlSerializer(root);
            return (xml.Serialize, xml.Deserialize);
    }
}
