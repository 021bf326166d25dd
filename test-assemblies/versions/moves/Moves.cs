// Types that move between assemblies. Each block is one version of one assembly.
using System.Reflection;
using System.Runtime.CompilerServices;

#if OLD_BARN
[assembly: AssemblyVersion("2.0")]
[assembly: TypeForwardedTo(typeof(Farm.Gate))]
namespace Farm;
public class Cart { public void Pull() { } public void Push() { } }
public class Plough { }

#elif NEW_BARN
[assembly: AssemblyVersion("1.0")]
[assembly: TypeForwardedTo(typeof(Farm.Cart))]
namespace Farm;
public class Loft { }

#elif OLD_YARD
namespace Farm;
public class Gate { }

#elif NEW_YARD
namespace Farm;
public class Gate { }
public class Cart { public void Pull() { } }
public class Plough { }

#elif GONE
namespace Orchard;
public class Tree { }

#elif CALLER
static class Farmer
{
    static object Pull() => new Farm.Cart();
    static object Plough() => new Farm.Plough();
    static object Open() => new Farm.Gate();
    static object Pick() => new Orchard.Tree();
}
#endif
