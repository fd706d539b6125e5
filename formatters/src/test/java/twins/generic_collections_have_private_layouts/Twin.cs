using System;
using System.Collections.Generic;

namespace twins.generic_collections_have_private_layouts
{
    public enum Color { Red, DeepBlue }

    [Serializable]
    public class Names : List<string> { }

    [Serializable]
    public class Box<T> { public T content; }

    [Serializable]
    public class Stock
    {
        public List<int?> counts = new List<int?> { 1, null, 3 };
        public List<byte> bytes = new List<byte> { 1, 200 };
        public IList<int[]> rows = new List<int[]> { new[] { 1 }, null };
        public HashSet<string> tags = new HashSet<string> { "a", "b" }, noTags = new HashSet<string>();
        public Dictionary<Color, List<Guid>> ids = new Dictionary<Color, List<Guid>> { { Color.DeepBlue, new List<Guid> { Guid.Empty } } };
        public Dictionary<string, int> nothing = new Dictionary<string, int>();
        public KeyValuePair<string, int> pair = new KeyValuePair<string, int>("k", 1);
        public Names names = new Names { "x" };
        public Box<int> box = new Box<int> { content = 5 };
    }

    public static class Twin
    {
        public static readonly string[] Formats = { "formatter.bin", "netdcs.xml" };
        public static object Value()
        {
            return new Stock();
        }
    }
}
