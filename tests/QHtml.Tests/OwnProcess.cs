using System.Diagnostics;

namespace QHtml.Tests;

/// <summary>Runs the current test again in a process of its own, for what a process has only one of.</summary>
internal static class OwnProcess
{
    private const string Marker = "QHTML_TEST_HAS_OWN_PROCESS";

    public static bool IsThis => Environment.GetEnvironmentVariable(Marker) is not null;

    public static async Task RunThisTest(params (string Name, string Value)[] environment)
    {
        var context = TestContext.Current;
        var test = $"{context.TestClass.TestClassName}.{context.TestMethod.MethodName}";

        // A build that brings its own runtime may run where there is no 'dotnet'.
        var program = Path.ChangeExtension(typeof(OwnProcess).Assembly.Location, OperatingSystem.IsWindows() ? "exe" : null);
        var start = new ProcessStartInfo(program, ["-method", test, "-noColor"]) { RedirectStandardOutput = true };
        foreach (var (name, value) in environment.Append((Marker, "1")))
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        var output = await process.StandardOutput.ReadToEndAsync(context.CancellationToken);
        await process.WaitForExitAsync(context.CancellationToken);
        Assert.True(process.ExitCode == 0 && output.Contains("Total: 1, Errors: 0, Failed: 0, Skipped: 0", StringComparison.Ordinal), output);
    }
}
