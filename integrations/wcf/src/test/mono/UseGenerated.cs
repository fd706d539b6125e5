// Calls a host through the client that svcutil made from the host's WSDL.
using System;
using System.ServiceModel;
using shop;

public static class UseGenerated
{
    public static void Main(string[] args)
    {
        var till = new TillClient(new BasicHttpBinding(), new EndpointAddress(args[0]));
        var line = till.Add(new Line { SKU = "PEN-1", Price = new Money { Amount = 1.50m } });
        Console.WriteLine($"add: {line.SKU} {line.Price.Amount}");
        Console.WriteLine($"count: {till.Count(new[] { "a", "b" })["all"]}");
        till.Note("done");
    }
}
