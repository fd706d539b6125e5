using System;
using System.Collections;

namespace twins.untyped_collections_hold_any_known_type
{
    public enum Color { Red, DeepBlue }

    [Serializable]
    public class Tag { public string label = "new"; }

    [Serializable]
    public class Shelf
    {
        public ArrayList items = new ArrayList { 1, 2L, 1.5m, 'c', "text", null, Color.DeepBlue, new Tag(), Guid.Empty, new[] { 1, 2 }, new ArrayList { true } };
        public Hashtable index = new Hashtable { { "inner", new Hashtable { { 1, null } } } };
        public object[] row = { "a", null, null, new byte[] { 1 }, null };
        public Color color = Color.Red;
        public Tag tag;
    }

    public static class Twin
    {
        public static object Value()
        {
            return new Shelf();
        }
    }
}
