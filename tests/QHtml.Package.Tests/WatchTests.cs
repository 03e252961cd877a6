using QHtml.Package.Tests.Support;

namespace QHtml.Package.Tests;

public sealed class WatchTests(PackedFeed feed)
{
    private const string Links = "<link rel=stylesheet href=../Common/outer.css>";
    private const string Part = "<import src=../Words.resx><param name=N type=long><message key=Boxes n={N}>";

    [Fact]
    public async Task An_edit_to_markup_or_to_a_file_that_it_names_reaches_a_live_view_without_a_restart()
    {
        var app = new ProjectFolder(feed.NewFolder(), "App", feed.Version);
        app.WriteProject("<OutputType>Exe</OutputType>");
        app.Write("../Common/outer.css", "");
        app.Write("late.css", "");
        app.Write("Parts/Part.qhtml", Part);
        app.Write("Words.resx", Words("boxes"));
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

        await using var watch = new Watcher(app);
        var process = await watch.ReadAfter("before 7 in ");
        const string Edited = "<param name=Count type=int><b>after</b> <if test={Count}>{Count:D3}</if> {Count}";
        Assert.Equal(process, await watch.Edit("Tip.qhtml", edit => $"<!-- {edit} -->{Links}{Edited}", "after 007 7 in "));
        Assert.Equal(process, await watch.Edit("../Common/outer.css", edit => $"/* {edit} */ b {{ display: none }}", "007 7 in "));

        // This sheet is in the project, but was not linked when the program started.
        const string Late = "<link rel=stylesheet href=late.css><param name=Count type=int><i>late</i> {Count}";
        Assert.Equal(process, await watch.Edit("Tip.qhtml", edit => $"<!-- {edit} -->{Late}", "late 7 in "));
        Assert.Equal(process, await watch.Edit("late.css", edit => $"/* {edit} */ i {{ display: none }}", "7 in "));

        const string Observed = "<param name=Ticks type='IList<int>' observe><if test='{Ticks.Count > 0}'>{Ticks.Count}</if>";
        Assert.Equal(process, await watch.Edit("Live.qhtml", edit => $"<!-- {edit} -->{Observed}", "observed in "));

        // The first typed argument adds a class to the generated file.
        const string Composed = "<import src=Parts/Part.qhtml><param name=Count type=int><Part n={Count}>";
        Assert.Equal(process, await watch.Edit("Tip.qhtml", edit => $"<!-- {edit} -->{Composed}", "7 boxes in "));
        Assert.Equal(process, await watch.Edit("Parts/Part.qhtml", edit => $"<!-- {edit} -->{Part}!", "7 boxes! in "));
        Assert.Equal(process, await watch.Edit("Words.resx", edit => Words("crates") + $"<!-- {edit} -->", "7 crates! in "));
    }

    private static string Words(string noun) => Resx.Of(("Boxes", $"{{N, plural, one {{one}} other {{# {noun}}}}}"));
}
