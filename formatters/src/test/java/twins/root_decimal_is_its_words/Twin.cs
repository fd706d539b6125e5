using System;

namespace twins.root_decimal_is_its_words
{
    public static class Twin
    {
        public static object Value()
        {
            return -79228162514264337593543950.335m;
        }
    }
}
