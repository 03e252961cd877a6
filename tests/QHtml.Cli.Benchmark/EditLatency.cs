using System.Diagnostics;
using QHtml.Cli.Tests.Support;

namespace QHtml.Cli.Benchmark;

/// <summary>Times an edit of a 2,000-line file until its diagnostics have been read, with the server in a process of its own.</summary>
internal static class EditLatency
{
    private const int Lines = 2000;
    private const int Edits = 300;
    private const int EditedLine = Lines / 2;
    private const string Uri = "file:///Report.qhtml";

    public static void Measure()
    {
        var started = Stopwatch.GetTimestamp();
        using var server = Program.StartTool("lsp");
        var client = new LanguageClient(server.StandardInput.BaseStream, new BufferedStream(server.StandardOutput.BaseStream));
        client.Initialize();
        var markup = Markup();
        Expect(0, client.Open(Uri, markup).Count);
        var startUp = Stopwatch.GetElapsedTime(started).TotalMilliseconds;
        Console.WriteLine($"{Lines} lines, {markup.Length / 1000} kB. From starting the server to the first diagnostics: {startUp:F0} ms");

        // No edit is left out as a warm-up, because a person's first keystrokes count too.
        var busyBefore = server.TotalProcessorTime;
        var times = Enumerable.Range(1, Edits).Select(version => TimeEdit(client, version)).ToList();
        Program.Report("first 20 edits", times.Take(20));
        Program.Report($"all {Edits} edits", times);
        server.Refresh();
        var busy = (server.TotalProcessorTime - busyBefore).TotalMilliseconds / Edits;
        Console.WriteLine($"the server: {busy:F1} ms of processor time an edit, on all threads, and {server.PeakWorkingSet64 / 1e6:F0} MB");
        server.StandardInput.Close();
        server.WaitForExit();
    }

    private static string Markup() => string.Join('\n', (string[])
    [
        "<param name=Pressure type=double>",
        "<table border=1 cp=3>",
        .. Enumerable.Range(1, Lines - 3).Select(row => $"<tr><td><font color=navy>Pump {row}</font></td><td align=right><b>{{Pressure:F2}}</b> bar</td></tr>"),
        "</table>",
    ]);

    // Makes a mistake, and mends it with the next edit.
    private static double TimeEdit(LanguageClient client, int version)
    {
        var mistakes = version % 2;
        var change = new { range = LanguageClient.Range(EditedLine, 20, 24), text = mistakes == 1 ? "nvay" : "navy" };
        Thread.Sleep(30);
        var started = Stopwatch.GetTimestamp();
        Expect(mistakes, client.Change(Uri, version, change).Count);
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }

    private static void Expect(int wanted, int found)
    {
        if (found != wanted)
        {
            throw new InvalidOperationException($"The server gave {found} diagnostics, and should give {wanted}.");
        }
    }
}
