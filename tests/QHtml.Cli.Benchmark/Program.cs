using System.Diagnostics;

namespace QHtml.Cli.Benchmark;

internal static class Program
{
    public static Process StartTool(params string[] arguments)
    {
        var tool = Path.Join(AppContext.BaseDirectory, "QHtml.Cli.dll");
        var start = new ProcessStartInfo("dotnet", [tool, .. arguments]) { RedirectStandardInput = true, RedirectStandardOutput = true };
        return Process.Start(start)!;
    }

    public static void Report(string name, IEnumerable<double> times)
    {
        var sorted = times.Order().ToList();
        var high = sorted[(sorted.Count * 95 / 100) - 1];
        Console.WriteLine($"{name}: median {sorted[sorted.Count / 2]:F1} ms, 95th percentile {high:F1} ms, slowest {sorted[^1]:F1} ms");
    }

    private static async Task<int> Main(string[] arguments)
    {
        switch (arguments)
        {
            case []:
                EditLatency.Measure();
                return 0;
            case ["preview"]:
                await PreviewLatency.MeasureAsync();
                return 0;
            default:
                Console.Error.WriteLine("Give no argument to time the language server, or 'preview' to time the page in Chromium.");
                return 2;
        }
    }
}
