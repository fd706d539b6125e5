using System;

namespace twins.root_date_is_its_ticks
{
    public static class Twin
    {
        public static object Value()
        {
            return new DateTime(2024, 2, 29, 23, 45, 0, DateTimeKind.Utc);
        }
    }
}
