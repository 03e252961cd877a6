using System.Text.RegularExpressions;
using QHtml.Package.Tests.Support;

namespace QHtml.Package.Tests.Projects;

/// <summary>Every project that needs the package, built by one "dotnet build" under "C# apps", outside the checkout.</summary>
public sealed partial class BuiltSolution
{
    private const string Apps = "C# apps";

    private readonly TempFolder _folder;
    private readonly PackedFeed _feed;

    public BuiltSolution(PackedFeed feed)
    {
        _feed = feed;
        _folder = feed.NewFolder();
        var projects = new Dictionary<string, Action<ProjectFolder>>
        {
            ["Library"] = ShopProjects.WriteLibrary,
            ["Shop"] = ShopProjects.WriteProgram,
            ["Holes"] = FaultyProjects.WriteHoles,
            ["Mistakes"] = FaultyProjects.WriteMistakes,
            ["Settings"] = FaultyProjects.WriteSettings,
            ["Old"] = FaultyProjects.WriteOld,
            ["Silenced"] = FaultyProjects.WriteSilenced,
        };
        foreach (var id in DocumentedIds)
        {
            projects["Wrong" + id] = project => WriteExample(project, DiagnosticExample.Wrong(id));
            projects["Right" + id] = project => WriteExample(project, DiagnosticExample.Right(id));
        }

        foreach (var (name, write) in projects)
        {
            write(Project(name));
        }

        _folder.Write($"{Apps}/All.slnx", $"<Solution>{string.Concat(projects.Keys.Select(name => $"<Project Path=\"{name}/{name}.csproj\" />"))}</Solution>");
        Build = Command.Dotnet(_folder.PathOf(Apps), "build");
        Assert.True(File.Exists(Project("Shop").PathOf("bin/Debug/net10.0/Shop.dll")), Build.Output);
        SettingsOutput = Command.Dotnet(_folder.Root, Project("Settings").PathOf("bin/Debug/net10.0/Settings.dll")).Output.Trim();
        FirstRun = RunShop(Project("Shop").PathOf("bin/Debug/net10.0"));

        Project("Shop").WritePicture("Art/late.png", 6, 6);
        File.SetLastWriteTimeUtc(Project("Shop").PathOf("Art/late.png"), DateTime.UtcNow.AddDays(-1));
        Project("Library").WritePicture("logo.png", 19, 2);
        File.SetLastWriteTimeUtc(Project("Library").PathOf("logo.png"), DateTime.UtcNow.AddDays(-1));
        Project("Shop").Write(ShopProjects.Sheet, ShopProjects.SheetText + "b { display: none }");
        Project("Shop").Write("../Common/Parts/Words.de.resx", Resx.Of(("Boxes", "{Count} Kisten")));
        Rebuild = Command.Dotnet(Project("Shop").PathOf(""), "build", "--no-restore").Succeeded();

        Directory.Move(Project("Shop").PathOf("bin/Debug/net10.0"), _folder.PathOf("installed"));
        Directory.Delete(_folder.PathOf(Apps), recursive: true);
        RunWithoutSources = RunShop(_folder.PathOf("installed"));
    }

    /// <summary>QH2001 has no example, and QH2007's would download another SkiaSharp.</summary>
    public static string[] DocumentedIds { get; } = ["QH2002", "QH2003", "QH2004", "QH2005", "QH2006"];

    internal Outcome Build { get; }

    /// <summary>The build after the library's picture has given way to an older one, and the program's missing one has come.</summary>
    internal Outcome Rebuild { get; }

    internal string SettingsOutput { get; }

    internal Dictionary<string, string> FirstRun { get; }

    internal Dictionary<string, string> RunWithoutSources { get; }

    /// <summary>A project's errors and warnings, as "File(line,column): error ID: message", in order.</summary>
    internal string[] DiagnosticsOf(string project) =>
    [
        .. Build.Lines.Select(line => DiagnosticLine().Match(line))
            .Where(match => match.Groups["project"].Value == project || match.Groups["file"].Value == project + ".csproj")
            .Select(match => match.Groups["file"].Value + match.Groups["start"].Value + (match.Groups["start"].Success ? ")" : "") + ":" + match.Groups["rest"].Value)
            .Distinct().Order(StringComparer.Ordinal),
    ];

    [GeneratedRegex(@"(?<file>[^/\\(]+?) ?((?<start>\(\d+,\d+)[\d,]*\))?:(?<rest> (error|warning) .*?)( \[.*[/\\](?<project>\w+)\.csproj\])?$")]
    private static partial Regex DiagnosticLine();

    private static void WriteExample(ProjectFolder project, DiagnosticExample example)
    {
        project.WriteProject("<RootNamespace>App</RootNamespace>", groups: example.Project);
        foreach (var (path, markup) in example.Markup)
        {
            project.Write(path, markup);
        }
    }

    private ProjectFolder Project(string name) => new(_folder, Path.Combine(Apps, name), _feed.Version);

    private Dictionary<string, string> RunShop(string output)
    {
        var elsewhere = Directory.CreateDirectory(_folder.PathOf("elsewhere")).FullName;
        return Command.Dotnet(elsewhere, Path.Combine(output, "Shop.dll")).Succeeded().Lines
            .Select(line => line.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]);
    }
}
