using System.Diagnostics;
using QHtml.Cli.Tests.Support;

namespace QHtml.Cli.Benchmark;

/// <summary>Times a save until the frame in which Chromium has the new pictures, with the tool in a process of its own.</summary>
internal static class PreviewLatency
{
    private const int Views = 10;
    private const int Saves = 60;
    private const int FirstWidth = 300;

    public static async Task MeasureAsync()
    {
        var folder = Directory.CreateTempSubdirectory("qhtml-").FullName;
        File.WriteAllText(Path.Join(folder, "brand.css"), Sheet(FirstWidth));
        for (var view = 0; view < Views; view++)
        {
            var rows = Enumerable.Range(1, 8).Select(row => $$"""{ "name": "Pump {{row}}", "load": {{row * 11}} }""");
            File.WriteAllText(Path.Join(folder, $"Card{view}.qhtml"), Markup(""));
            File.WriteAllText(Path.Join(folder, $"Card{view}.sample.json"), $$"""{ "rows": [{{string.Join(',', rows)}}] }""");
        }

        using var tool = Program.StartTool("preview", folder);
        try
        {
            using var browser = new Browser("chromium");
            await browser.OpenAsync((await tool.StandardOutput.ReadLineAsync())!.Split(' ')[1]);
            await browser.WaitForAsync(Shown(FirstWidth, Views));
            var ofView = await TimeAsync(browser, Path.Join(folder, "Card0.qhtml"), width => Markup($"width: {width}px"), changed: 1);
            Program.Report($"{Saves} saves of one of {Views} views", ofView);
            File.WriteAllText(Path.Join(folder, "Card0.qhtml"), Markup(""));
            await browser.WaitForAsync(Shown(FirstWidth, Views));
            var ofSheet = await TimeAsync(browser, Path.Join(folder, "brand.css"), Sheet, changed: Views);
            Program.Report($"{Saves} saves of the sheet of all {Views}", ofSheet);
        }
        finally
        {
            tool.Kill();
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string Sheet(int width) => $$"""
        .card { width: {{width}}px; box-sizing: border-box; border: 1px solid silver; border-radius: 8px; overflow: hidden }
        .row { display: flex; align-items: center; gap: 8px; padding: 6px 12px }
        .row:nth-child(even) { background: #f6f8fa }
        .bar { height: 6px; border-radius: 3px; background: seagreen }
        """;

    private static string Markup(string style) => $$"""
        <param name=Rows type="List<Row>">
        <link rel=stylesheet href=brand.css>
        <div class=card style="{{style}}">
          <for each=row in={Rows}>
            <div class=row><b>{row.Name}</b><div style="flex: 1"><div class=bar style="width: {row.Load}%"></div></div></div>
          </for>
        </div>
        """;

    private static string Shown(int width, int count) =>
        $"[...document.images].filter(image => image.complete && image.naturalWidth === {width}).length === {count}";

    // No save is left out as a warm-up. The pauses differ, so that saves fall anywhere between two of the tool's looks.
    private static async Task<List<double>> TimeAsync(Browser browser, string file, Func<int, string> textFor, int changed)
    {
        var times = new List<double>();
        for (var width = FirstWidth + 1; width <= FirstWidth + Saves; width++)
        {
            await Task.Delay(200 + (width * 7 % 25));
            var started = Stopwatch.GetTimestamp();
            File.WriteAllText(file, textFor(width));
            await browser.WaitForAsync(Shown(width, changed));
            times.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
        }

        return times;
    }
}
