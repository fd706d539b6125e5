// Compiled with: mcs -t:library -r:System.ServiceModel -r:System.Runtime.Serialization Services.cs
using System;
using System.Collections.Generic;
using System.IO;
using System.ServiceModel;
using System.ServiceModel.Channels;
using System.Threading.Tasks;
using System.Xml.Serialization;

namespace Services
{
    [ServiceContract(Name = "Base", Namespace = "")]
    public interface IHealth
    {
        [OperationContract] [return: MessageParameter(Name = "up")] bool Check([MessageParameter(Name = "deep")] bool thorough);
        void NotAnOperation();
    }

    [ServiceContract]
    public interface IFiles : IHealth
    {
        [OperationContract, FaultContract(typeof(string)), FaultContract(typeof(int), Name = "Code")] Stream Read(string path);
        [OperationContract] Task<Stream> ReadAsync(string path);
        [OperationContract(AsyncPattern = true)] IAsyncResult BeginRead(string path, AsyncCallback callback, object state);
        Stream EndRead(IAsyncResult result);
        [OperationContract(Name = "ReadPart")] Stream Read(string path, uint length);
        [OperationContract, ServiceKnownType(typeof(List<int>))] void Tag(object tag);
        [OperationContract(ReplyAction = "*")] void Write(WriteRequest request);
        [OperationContract, XmlSerializerFormat] void Stamp([XmlElement("when", DataType = "date")] DateTime day, [XmlElement("who")] string user);
        [OperationContract] Message Raw(Message message);
    }

    [MessageContract(WrapperName = "Write", WrapperNamespace = "urn:files")]
    public class WriteRequest
    {
        [MessageHeader(Name = "path")] private string _path = "";
        [MessageHeader] public MessageHeader<int> Size { get; set; }
        [MessageBodyMember] public Stream Content { get; set; }
        public bool IsLocal => _path.Length == 0;
    }

    public class Files : IHealth
    {
        public string Root { get; set; }
        public bool Check(bool thorough) => true;
        public void NotAnOperation() { }
    }
}
