using System;

namespace twins.cycles_and_shared_objects_are_kept
{
    [Serializable]
    public class Person
    {
        public string name;
        public Person partner;
        public Person[] household;
    }

    public static class Twin
    {
        public static object Value()
        {
            var ann = new Person { name = "Ann" };
            var bob = new Person { name = "Bob", partner = ann };
            ann.partner = bob;
            ann.household = bob.household = new[] { ann, bob };
            return ann.household;
        }
    }
}
