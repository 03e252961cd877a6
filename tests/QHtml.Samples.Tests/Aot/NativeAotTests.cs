using SkiaSharp;

namespace QHtml.Samples.Tests.Aot;

public sealed class NativeAotTests : IDisposable
{
    private static readonly string[] Parser =
    [
        "QHtml_Language_Syntax_Lexer", "QHtml_Language_Binding_Binder", "QHtml_Language_Css_Tokenizer", "QHtml_Language_Css_PropertyTable",
        "QHtml_Language_Messages_ResxReader", "QHtml_Language_Messages_EntryParser",
    ];

    private readonly TempFolder _temp = new();

    private string Program => _temp.PathOf("out/disk-report");

    [Fact]
    public async Task The_sample_publishes_and_runs_and_has_the_parser_and_SVG_only_once_it_needs_them()
    {
        var path = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        Assert.SkipUnless(path.Any(folder => File.Exists(Path.Combine(folder, "clang"))), "NativeAOT needs clang, which is not installed.");
        CopySample();

        var symbols = await Publish();
        Assert.All(Parser, name => Assert.False(symbols.Contains(name, StringComparison.Ordinal), $"{name} was not trimmed away."));
        Assert.False(symbols.Contains("QHtml_Svg_", StringComparison.Ordinal), "SVG is there without its package.");
        await AssertChartsAFolder();

        _temp.Write("app/Note.qhtml", "<txt name=Body format=html>");
        _temp.Write("app/Live.qhtml", "<param name=Jobs type='IList<Job>' observe><for each=job in={Jobs}>{job.State}</for>");
        _temp.Write("app/Directory.Build.targets", """
            <Project><ItemGroup><PackageReference Include="CommunityToolkit.Mvvm" Version="8.4.2" /></ItemGroup></Project>
            """);
        _temp.Write("app/Program.cs", """
            using CommunityToolkit.Mvvm.ComponentModel;

            using var note = new DiskReport.Note();
            Console.Write(note.PlainText);

            using var live = new DiskReport.Live { Jobs = new System.Collections.ObjectModel.ObservableCollection<DiskReport.Job>() };
            var heard = 0;
            live.Invalidated += (_, _) => heard++;
            live.Jobs.Add(new());
            Console.Write($", {live.PlainText}");
            heard = 0;
            live.Jobs[0].State = "done";
            Console.Write($", {live.PlainText} after {heard} event");

            namespace DiskReport
            {
                partial class Job : ObservableObject
                {
                    [ObservableProperty]
                    private string _state = "new";
                }

                partial class Note
                {
                    private partial string? GetBodyText(QHtml.TextRequest text) => "<b>read</b> at run&#32;time";
                }
            }
            """);
        symbols = await Publish();
        Assert.All(Parser, name => Assert.True(symbols.Contains(name, StringComparison.Ordinal), $"{name} is missing."));
        Assert.Equal("read at run time, new, done after 1 event", await ChildProcess.Run(0, Program));

        await AssertDrawsSvg();
    }

    public void Dispose() => _temp.Dispose();

    private void CopySample()
    {
        foreach (var file in Directory.GetFiles(Repository.PathOf("samples/Aot")))
        {
            var source = System.Security.SecurityElement.Escape(Repository.PathOf("src"));
            _temp.Write($"app/{Path.GetFileName(file)}", File.ReadAllText(file).Replace("../../src", source, StringComparison.Ordinal));
        }
    }

    /// <summary>Returns the compiler's map of all that is in the binary. Nothing is written into the checkout.</summary>
    private async Task<string> Publish(bool groupsWarnings = false)
    {
        var output = await ChildProcess.Run(
            0, ChildProcess.Dotnet, "publish", _temp.PathOf("app"), "--artifacts-path", _temp.PathOf("artifacts"), "-o", _temp.PathOf("out"),
            "-nodeReuse:false", "-p:IlcGenerateMapFile=true", $"-p:TrimmerSingleWarn={groupsWarnings}");
        Assert.False(output.Contains("warning ", StringComparison.OrdinalIgnoreCase), output);
        TestContext.Current.TestOutputHelper.WriteLine($"The binary has {new FileInfo(Program).Length:N0} bytes.");
        return File.ReadAllText(Directory.GetFiles(_temp.PathOf("artifacts"), "disk-report.map.xml", SearchOption.AllDirectories).Single());
    }

    /// <summary>The reference is enough, and the trimmer takes nothing that the pictures need.</summary>
    private async Task AssertDrawsSvg()
    {
        var svg = System.Security.SecurityElement.Escape(Repository.PathOf("src/QHtml.Svg/QHtml.Svg.csproj"));
        _temp.Write("app/Directory.Build.targets", $"""
            <Project>
              <PropertyGroup><NoWarn>$(NoWarn);IL2104</NoWarn></PropertyGroup>
              <ItemGroup><ProjectReference Include="{svg}" /></ItemGroup>
            </Project>
            """);
        File.Delete(_temp.PathOf("app/Note.qhtml"));
        File.Delete(_temp.PathOf("app/Live.qhtml"));
        _temp.Write("app/Program.cs", "new DiskReport.Gallery().Save(args[0]);");
        var markup = "<font color=#0080ff>";
        foreach (var file in Directory.GetFiles(Repository.Asset("svg")))
        {
            _temp.Write($"app/{Path.GetFileName(file)}", File.ReadAllBytes(file));
            markup += $"<img src={Path.GetFileName(file)} width=150 height=100>";
        }

        _temp.Write("app/Gallery.qhtml", markup);

        await Publish(groupsWarnings: true);
        await ChildProcess.Run(0, Program, _temp.PathOf("native.png"));
        var managed = Directory.GetFiles(_temp.PathOf("artifacts/bin"), "disk-report.dll", SearchOption.AllDirectories).Single();
        await ChildProcess.Run(0, ChildProcess.Dotnet, managed, _temp.PathOf("managed.png"));

        using var native = SKBitmap.Decode(_temp.PathOf("native.png"));
        using var expected = SKBitmap.Decode(_temp.PathOf("managed.png"));
        Assert.Contains(new SKColor(0xFF0080FF), native.Pixels);
        Assert.Equal(expected.Pixels, native.Pixels);
    }

    private async Task AssertChartsAFolder()
    {
        _temp.Write("files/large.bin", new byte[4000]);
        _temp.Write("files/a&amp;b.txt", new byte[1000]);
        var text = await ChildProcess.Run(0, Program, _temp.PathOf("files"), _temp.PathOf("chart.png"));
        Assert.Equal("files 2 files, 5.0 kB\nlarge.bin\t\t4.0 kB\na&amp;b.txt\t\t1.0 kB\n", text);

        using var chart = SKBitmap.Decode(_temp.PathOf("chart.png"));
        var barWidths = chart.Pixels.Chunk(chart.Width).Select(row => row.Count(pixel => pixel.Blue > pixel.Red + 60)).ToList();
        Assert.Equal(400, barWidths.Max());
        Assert.Contains(100, barWidths);
        Assert.Contains(SKColors.Black, chart.Pixels);

        Assert.Contains("must end in", await ChildProcess.Run(1, Program, _temp.PathOf("files"), _temp.PathOf("chart.gif")));
    }
}
