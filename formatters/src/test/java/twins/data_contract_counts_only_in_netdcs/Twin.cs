using System;
using System.Runtime.Serialization;

namespace twins.data_contract_counts_only_in_netdcs
{
    [Serializable]
    [DataContract(Name = "Client", Namespace = "urn:crm")]
    public class Customer
    {
        [DataMember(Name = "FullName")] public string name = "Ann";
        [DataMember] public int visits = 2;
    }

    public static class Twin
    {
        public static object Value()
        {
            return new Customer();
        }
    }
}
