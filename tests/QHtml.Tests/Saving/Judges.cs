using System.Diagnostics;
using System.Text;

namespace QHtml.Tests.Saving;

/// <summary>Runs other people's programs on the files that we write.</summary>
internal static class Judges
{
    /// <summary>What the program printed. It must succeed and complain of nothing. Skips the test where it is not installed.</summary>
    public static string Run(string program, params string[] arguments) => Run(program, mayComplain: false, arguments);

    public static string Run(string program, bool mayComplain, params string[] arguments)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        Assert.SkipUnless(folders.Any(folder => File.Exists(Path.Combine(folder, program))), $"Needs the program {program}.");

        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        });
        var reading = process.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken);
        var output = process.StandardOutput.ReadToEnd();
        var complaints = reading.GetAwaiter().GetResult();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0 && (mayComplain || complaints.Length == 0), $"{program} said: {complaints}{output}");
        return output;
    }
}
