using System;

namespace twins.inherited_fields_name_their_class
{
    [Serializable]
    public class Account
    {
        private int secret = 1;
        protected int shared = 2;
        public int open = 3;

        [Serializable]
        public class Entry { public int amount = 6; }
    }

    [Serializable]
    public class Savings : Account { private int secret = 4; }

    [Serializable]
    public class Pension : Savings
    {
        private int secret = 5;
        public Entry last = new Entry();
    }

    public static class Twin
    {
        public static object Value()
        {
            return new Pension();
        }
    }
}
