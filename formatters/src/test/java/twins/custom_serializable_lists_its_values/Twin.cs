using System;
using System.Runtime.Serialization;

namespace twins.custom_serializable_lists_its_values
{
    [Serializable]
    public class Reading : ISerializable
    {
        public long count = 3;
        public string unit = "kWh";
        public Reading earlier;

        public Reading() { }

        Reading(SerializationInfo info, StreamingContext context)
        {
            count = info.GetInt64("n");
            unit = info.GetString("unit of measure");
            earlier = (Reading)info.GetValue("earlier", typeof(Reading));
        }

        public void GetObjectData(SerializationInfo info, StreamingContext context)
        {
            info.AddValue("n", count);
            info.AddValue("unit of measure", unit);
            info.AddValue("earlier", earlier);
        }
    }

    public static class Twin
    {
        public static object Value()
        {
            return new Reading { count = 4, earlier = new Reading() };
        }
    }
}
