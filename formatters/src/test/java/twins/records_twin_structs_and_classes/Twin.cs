using System;

namespace twins.records_twin_structs_and_classes
{
    [Serializable]
    public struct Point
    {
        public int x;
        public string[] labels;
    }

    [Serializable]
    public class Pen { public int width; }

    [Serializable]
    public class Line
    {
        public Point start;
        public Point[] bends;
        public Pen pen, samePen;
    }

    public static class Twin
    {
        public static object Value()
        {
            var pen = new Pen { width = 2 };
            return new Line
            {
                start = new Point { x = 1, labels = new[] { "a" } },
                bends = new[] { new Point { x = 2 } },
                pen = pen,
                samePen = pen,
            };
        }
    }
}
