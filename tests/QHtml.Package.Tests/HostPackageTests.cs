using System.IO.Compression;
using System.Xml.Linq;
using QHtml.Package.Tests.Support;

namespace QHtml.Package.Tests;

public sealed class HostPackageTests(PackedFeed feed)
{
    [Theory]
    [InlineData("QHtml.Avalonia", "net8.0")]
    [InlineData("QHtml.WinForms", "net8.0-windows7.0")]
    [InlineData("QHtml.Wpf", "net8.0-windows7.0")]
    public void A_host_brings_all_of_QHtml_at_its_own_exact_version(string host, string framework)
    {
        // That builds the runtime, which other tests are using.
        feed.OpenPackage().Dispose();
        using var folder = new TempFolder();
        string[] settings = [$"-p:PackageVersion={feed.Version}", "-p:RunAnalyzers=false", "-p:BuildProjectReferences=false"];
        Command.Dotnet(Repository.Root, ["pack", $"src/{host}", "-c", "Release", "-o", folder.Root, .. settings]).Succeeded();

        using var package = ZipFile.OpenRead(folder.PathOf($"{host}.{feed.Version}.nupkg"));
        using var manifest = package.GetEntry($"{host}.nuspec").Open();
        var runtime = XDocument.Load(manifest).Descendants().Single(element => (string)element.Attribute("id") == "QHtml");
        Assert.Equal($"[{feed.Version}]", (string)runtime.Attribute("version"));
        Assert.Equal("All", (string)runtime.Attribute("include"));
        Assert.NotNull(package.GetEntry($"lib/{framework}/{host}.dll"));
    }
}
