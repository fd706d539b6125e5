// The .NET side of MonoIT: "call BINDING ADDRESS" is a client, and "host BINDING ADDRESS" a service.
using System;
using System.Collections.Generic;
using System.Runtime.Serialization;
using System.ServiceModel;
using System.ServiceModel.Channels;
using System.Text;

[DataContract(Namespace = "urn:shop")]
public class Order { [DataMember] public string CustomerID; [DataMember] public List<Line> Lines; }

[DataContract(Namespace = "urn:shop")]
public class Line { [DataMember] public string SKU; [DataMember] public int Count; [DataMember] public Money Price; }

[DataContract(Namespace = "urn:shop")]
public class Money { [DataMember] public decimal Amount; [DataMember] public string Currency; }

[DataContract(Namespace = "urn:shop")]
public class OutOfStock { [DataMember] public string SKU; [DataMember] public int Left; }

[MessageContract]
public class UploadRequest { [MessageHeader] public string FileName; [MessageBodyMember] public byte[] Content; }

[MessageContract(IsWrapped = false)]
public class UploadReply { [MessageHeader(Namespace = "urn:shop:headers")] public Guid Ticket; [MessageBodyMember] public long Length; }

[ServiceContract(Namespace = "urn:shop")]
public interface IStore
{
    [OperationContract] void Ping();
    [OperationContract, FaultContract(typeof(OutOfStock))] Order Place(Order order, string coupon);
    [OperationContract] bool TryQuote(string sku, ref int count, out Money price);
    [OperationContract] byte[] Print(byte[] template);
    [OperationContract(IsOneWay = true, Action = "urn:shop:notify")] void Notify(string text);
    [OperationContract] object Echo(object value);
    [OperationContract] UploadReply Upload(UploadRequest request);
}

public class Store : IStore
{
    public void Ping() { }

    public Order Place(Order order, string coupon)
    {
        if (coupon == "closed") throw new FaultException("The shop is closed");
        return order;
    }

    public bool TryQuote(string sku, ref int count, out Money price)
    {
        count -= 3;
        price = new Money { Amount = 1.50m, Currency = "EUR" };
        return true;
    }

    public byte[] Print(byte[] template) => template;
    public void Notify(string text) => Console.WriteLine("notified: " + text);
    public object Echo(object value) => value;
    public UploadReply Upload(UploadRequest request) => new UploadReply { Length = request.Content.Length + request.FileName.Length };
}

public static class Peer
{
    public static void Main(string[] args)
    {
        MessageEncodingBindingElement encoding = new BinaryMessageEncodingBindingElement();
        if (args[1] != "BINARY_HTTP")
        {
            var version = args[1] == "WS_HTTP" ? MessageVersion.Soap12WSAddressing10 : MessageVersion.Soap11;
            encoding = new TextMessageEncodingBindingElement(version, Encoding.UTF8);
        }
        // Without Exact, Mono listens on every interface.
        var binding = new CustomBinding(encoding, new HttpTransportBindingElement { HostNameComparisonMode = HostNameComparisonMode.Exact });
        if (args[0] == "host") Host(binding, args[2]);
        else Call(new ChannelFactory<IStore>(binding, new EndpointAddress(args[2])).CreateChannel());
    }

    static void Host(Binding binding, string address)
    {
        var host = new ServiceHost(typeof(Store));
        host.AddServiceEndpoint(typeof(IStore), binding, address);
        host.Open();
        Console.WriteLine("listening");
        Console.ReadLine();
        Environment.Exit(0);
    }

    static void Call(IStore store)
    {
        var line = new Line { SKU = "PEN-1", Price = new Money { Amount = 1.50m, Currency = "EUR" } };
        store.Ping();
        var order = store.Place(new Order { CustomerID = "Gr\u00F6\u00DFe & <Co>", Lines = new List<Line> { line } }, null);
        Console.WriteLine($"place: {order.CustomerID} {order.Lines[0].SKU} {order.Lines[0].Price.Amount}");
        int count = 5;
        Console.WriteLine($"quote: {store.TryQuote("PEN-1", ref count, out Money price)} {count} {price.Currency}");
        Console.WriteLine($"print: {store.Print(new byte[3000]).Length}");
        Console.WriteLine($"echo: {(long)store.Echo(7L)}");
        var reply = store.Upload(new UploadRequest { FileName = "a.png", Content = new byte[3] });
        Console.WriteLine($"upload: {reply.Ticket} {reply.Length}");
        try { store.Place(null, "A"); }
        catch (FaultException<OutOfStock> e) { Console.WriteLine($"declared fault: {e.Reason} {e.Detail.Left}"); }
        try { store.Place(null, "closed"); }
        catch (FaultException e) { Console.WriteLine($"other fault: {e.Reason}"); }
        store.Notify("closed");
    }
}
