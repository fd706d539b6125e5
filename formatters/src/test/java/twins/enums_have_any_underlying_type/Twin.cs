using System;

namespace twins.enums_have_any_underlying_type
{
    public enum Size : byte { Small, ExtraLarge = 200 }

    public enum Distance : long { Near, Far = 5000000000 }

    [Flags]
    public enum Access : ushort { Read = 1, Write = 2, Run = 4 }

    [Serializable]
    public class Parcel
    {
        public Size size = Size.ExtraLarge;
        public Size[] sizes = { Size.Small, Size.ExtraLarge };
        public Distance distance = Distance.Far;
        public Access some = Access.Read | Access.Run, none;
    }

    public static class Twin
    {
        public static object Value()
        {
            return new Parcel();
        }
    }
}
