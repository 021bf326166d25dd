// A library for .NET Standard has to declare what `init` needs. Its build for .NET takes the framework's.
namespace Polyfilled
{
    public class Settings { public int Size { get; init; } }
}

#if OLD
namespace System.Runtime.CompilerServices
{
    static class IsExternalInit;
}
#endif
