using System.IO.Compression;
using SkiaSharp;

namespace QHtml.Cli.Tests;

public sealed class InstallTests
{
    [Fact]
    public void The_packed_tool_installs_and_works_outside_the_checkout()
    {
        Run.FindOrSkip("dotnet");
        using var folder = new TempFolder();
        var (feed, tools) = (folder.PathOf("feed"), folder.PathOf("tools"));

        // Its own build folders keep it clear of any other build of this checkout.
        Run.Program(Repository.Root, "dotnet", "pack", "src/QHtml.Cli", "-c", "Release", "-o", feed, "--artifacts-path", folder.PathOf("build"),
            "-nodeReuse:false", "-p:RunAnalyzers=false", "-p:NuGetAudit=false").Exits(0);
        var package = Assert.Single(Directory.GetFiles(feed));
        using (var zip = ZipFile.OpenRead(package))
        {
            Assert.Contains(zip.Entries, entry => entry.FullName.EndsWith("win-x64/native/libSkiaSharp.dll", StringComparison.Ordinal));
            Assert.InRange(new FileInfo(package).Length, 0, 64 << 20);
        }

        folder.Write("nuget.config", """<configuration><packageSources><clear /><add key="feed" value="feed" /></packageSources></configuration>""");
        Run.Program(folder.Root, "dotnet", "tool", "install", "QHtml.Cli", "--tool-path", tools).Exits(0);

        var qhtml = Path.Join(tools, "qhtml");
        folder.Write("Tip.qhtml", "<fnot>Größe</fnot><control id=1 width=9 height=9>");
        Assert.StartsWith("Tip.qhtml(1,2): error QH1001", Run.Program(folder.Root, qhtml, "check", "Tip.qhtml").Exits(1).Output);
        Run.Program(folder.Root, qhtml, "check", "--fix", "Tip.qhtml").Exits(0);
        var layout = Run.Program(folder.Root, qhtml, "layout", "Tip.qhtml").Exits(0).Json;
        Run.Program(folder.Root, qhtml, "render", "Tip.qhtml", "-o", "tip.png").Exits(0);

        Assert.Equal("Größe", (string)layout["text"]);
        Assert.Equal((int)layout["width"], SKBitmap.DecodeBounds(folder.PathOf("tip.png")).Width);
    }
}
