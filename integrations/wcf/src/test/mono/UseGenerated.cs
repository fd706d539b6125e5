// Calls a host through the client that svcutil made from the host's WSDL.
using System;
using System.ServiceModel;
using shop;

public static class UseGenerated
{
    public static void Main(string[] args)
    {
        var store = new StoreClient(new BasicHttpBinding(), new EndpointAddress(args[0]));
        var line = new Line { SKU = "PEN-1", Price = new Money { Amount = 1.50m } };
        store.Ping();
        var order = store.Place(new Order { CustomerID = "Ada", Lines = new[] { line } }, null);
        Console.WriteLine($"place: {order.CustomerID} {order.Lines[0].SKU} {order.Lines[0].Price.Amount}");
        Console.WriteLine($"print: {store.Print(new byte[3]).Length}");
    }
}
