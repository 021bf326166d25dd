// What the library and the callers are compiled with, beside their cases.
global using System;
global using System.Collections.Generic;
global using static Support;
using System.Runtime.CompilerServices;

#if NEW
[assembly: InternalsVisibleTo("Friend")]
#elif Intruder
[assembly: IgnoresAccessChecksTo("Lib")]

namespace System.Runtime.CompilerServices
{
    class IgnoresAccessChecksToAttribute(string name) : Attribute;
}
#endif

static class Support
{
    public static void Use(object value) { }
    public static object Some() => "";
    public static object None() => null;
}
