using System;

namespace twins.dates_ignore_the_writers_zone
{
    [Serializable]
    public class Meeting
    {
        public DateTime clock = new DateTime(2024, 2, 29, 23, 45, 0).AddTicks(1234567);
        public DateTime day = new DateTime(2024, 2, 29);
        public DateTimeOffset start = new DateTimeOffset(2024, 2, 29, 23, 45, 0, TimeSpan.FromMinutes(-210));
    }

    public static class Twin
    {
        public static object Value()
        {
            return new Meeting();
        }
    }
}
