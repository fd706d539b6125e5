using System;

namespace twins.rectangular_arrays_read_as_nested
{
    [Serializable]
    public class Board
    {
        public int[,] grid = { { 1, 2, 3 }, { 4, 5, 6 } };
        public string[,,] cube = { { { "a", null } }, { { null, "d" } } };
        public int[][,] grids = { new[,] { { 7 } }, null };
        public string[] sparse = new string[300];
    }

    public static class Twin
    {
        public static readonly string[] Formats = { "formatter.bin", "soap.xml" };
        public static object Value()
        {
            var board = new Board();
            board.sparse[299] = "last";
            return board;
        }
    }
}
