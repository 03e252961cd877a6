using System.Diagnostics;
using System.Text;
using QHtml.Package.Tests.Support;

namespace QHtml.Package.Tests;

public sealed class WatchTests(PackedFeed feed)
{
    private const string Links = "<link rel=stylesheet href=../Common/outer.css>";

    [Fact]
    public async Task An_edit_to_markup_or_a_sheet_reaches_a_live_view_without_a_restart()
    {
        var app = new ProjectFolder(feed.NewFolder(), "App", feed.Version);
        app.WriteProject("<OutputType>Exe</OutputType>");
        app.Write("../Common/outer.css", "");
        app.Write("late.css", "");
        app.Write("Tip.qhtml", Links + "<param name=Count type=int>before {Count}");
        app.Write("Live.qhtml", "<param name=Ticks type='IList<int>'>{Ticks.Count}");
        app.Write("Program.cs", """
            var tip = new App.Tip { Count = 7 };
            var live = new App.Live { Ticks = new System.Collections.ObjectModel.ObservableCollection<int>() };
            while (true)
            {
                _ = live.Size;
                var heard = false;
                System.EventHandler hear = (_, _) => heard = true;
                live.Invalidated += hear;
                live.Ticks.Add(0);
                live.Invalidated -= hear;
                if (heard)
                {
                    System.Console.WriteLine($"observed in {System.Environment.ProcessId}");
                }

                System.Console.WriteLine($"{tip.PlainText} in {System.Environment.ProcessId}");
                System.Threading.Thread.Sleep(250);
            }
            """);

        using var watch = Command.Start("dotnet", app.PathOf(""), "watch", "--non-interactive");
        try
        {
            var process = await ReadAfter(watch, "before 7 in ");
            const string Edited = "<param name=Count type=int><b>after</b> <if test={Count}>{Count:D3}</if> {Count}";
            Assert.Equal(process, await Edit("Tip.qhtml", edit => $"<!-- {edit} -->{Links}{Edited}", "after 007 7 in "));
            Assert.Equal(process, await Edit("../Common/outer.css", edit => $"/* {edit} */ b {{ display: none }}", "007 7 in "));

            // This sheet is in the project, but was not linked when the program started.
            const string Late = "<link rel=stylesheet href=late.css><param name=Count type=int><i>late</i> {Count}";
            Assert.Equal(process, await Edit("Tip.qhtml", edit => $"<!-- {edit} -->{Late}", "late 7 in "));
            Assert.Equal(process, await Edit("late.css", edit => $"/* {edit} */ i {{ display: none }}", "7 in "));

            const string Observed = "<param name=Ticks type='IList<int>' observe><if test='{Ticks.Count > 0}'>{Ticks.Count}</if>";
            Assert.Equal(process, await Edit("Live.qhtml", edit => $"<!-- {edit} -->{Observed}", "observed in "));
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
            await watch.WaitForExitAsync(TestContext.Current.CancellationToken);
        }

        async Task<string> Edit(string file, Func<int, string> text, string expected)
        {
            var reloaded = ReadAfter(watch, expected);

            // The program starts before the watcher does, so a first edit can go unseen.
            for (var edit = 0; !reloaded.IsCompleted; edit++)
            {
                app.Write(file, text(edit));
                await Task.WhenAny(reloaded, Task.Delay(TimeSpan.FromSeconds(3), TestContext.Current.CancellationToken));
            }

            return await reloaded;
        }
    }

    private static async Task<string> ReadAfter(Process process, string start)
    {
        var seen = new StringBuilder();
        var deadline = Task.Delay(TimeSpan.FromMinutes(3), TestContext.Current.CancellationToken);
        while (process.StandardOutput.ReadLineAsync() is var next && await Task.WhenAny(next, deadline) == next && await next is { } line)
        {
            if (line.StartsWith(start, StringComparison.Ordinal))
            {
                return line[start.Length..];
            }

            seen.AppendLine(line);
        }

        throw new InvalidOperationException($"dotnet watch never printed '{start}', only:\n{seen}");
    }
}
