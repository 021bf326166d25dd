// Runs the native binary for `dnx` and for local tools on Windows, and ends as it ends.

using System;
using System.ComponentModel;
using System.Diagnostics;
using System.IO;

// The package has one shim, for its own runtime, and that is the binary.
string binary = Path.Combine(Directory.GetDirectories(Path.Combine(AppContext.BaseDirectory, "shims"))[0], "dllmeta.exe");

// The console sends Ctrl-C and Ctrl-Break to the binary too, which needs time to clear up.
Console.CancelKeyPress += (_, press) => press.Cancel = true;

try
{
    using Process child = Process.Start(binary, args);
    child.WaitForExit();
    return child.ExitCode;
}
catch (Win32Exception error)
{
    Console.Error.WriteLine($"error: {binary} cannot be run: {new Win32Exception(error.NativeErrorCode).Message}");
    return 1;
}
