using System;
using System.Collections.Generic;

namespace twins.member_types_may_be_left_out
{
    public enum Color { Red, DeepBlue }

    [Serializable]
    public class Ticket
    {
        public int number = 7;
        public int? seat = 12;
        public decimal price = 9.90m;
        public DateTime issued = new DateTime(2024, 2, 29, 23, 45, 0, DateTimeKind.Utc);
        public Guid id = new Guid("9cd7bff3-4cc0-5a80-c280-0d7760891295");
        public Color color = Color.DeepBlue;
        public List<string> notes = new List<string> { "aisle" };
        public Dictionary<int, string> legs = new Dictionary<int, string> { { 1, "out" } };
    }

    public static class Twin
    {
        public static readonly string[] Formats = { "formatter.bin" };
        public static readonly bool TypesWhenNeeded = true;
        public static object Value()
        {
            return new Ticket();
        }
    }
}
