using System;

namespace twins.lower_bounds_are_dropped
{
    [Serializable]
    public class Sheet
    {
        public Array words = Array.CreateInstance(typeof(string), new[] { 2, 1 }, new[] { 1, 1 });
        public Array cells = Array.CreateInstance(typeof(int), new[] { 1, 2 }, new[] { 5, 1 });
    }

    public static class Twin
    {
        public static readonly string[] Formats = { "formatter.bin" };
        public static object Value()
        {
            var sheet = new Sheet();
            sheet.words.SetValue("first", 1, 1);
            sheet.cells.SetValue(9, 5, 2);
            return sheet;
        }
    }
}
