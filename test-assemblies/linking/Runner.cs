// Runs every case of every caller, and prints the name of the exception of each that throws.
using System;
using System.Linq;
using System.Reflection;

foreach (string caller in new[] { "Stranger", "Friend", "Intruder" })
{
    Assembly assembly = Assembly.Load(caller);
    foreach (string name in assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Select(own => own.Key))
    {
        try { assembly.GetType(name + ".Caller", true).GetMethod("Run").CreateDelegate<Action>()(); }
        catch (Exception error)
        {
            Console.WriteLine($"{name} {caller} {error.GetType().Name}");
            if (args is ["--messages"]) Console.WriteLine("  " + error.Message.ReplaceLineEndings(" "));
        }
    }
}
