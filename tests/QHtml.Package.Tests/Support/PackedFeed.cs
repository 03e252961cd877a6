using System.Collections.Concurrent;
using System.IO.Compression;
using QHtml.Package.Tests.Support;

[assembly: AssemblyFixture(typeof(PackedFeed))]

namespace QHtml.Package.Tests.Support;

/// <summary>
/// QHtml, packed once. Its version is new each time, so no cached copy can stand in for it, and it is unpacked into a
/// folder that goes with the tests. All other packages are read in place from the machine's cache.
/// </summary>
public sealed class PackedFeed : IDisposable
{
    /// <summary>A native-asset package whose version is not SkiaSharp's.</summary>
    public const string StrayNativeAssets = "SkiaSharp.NativeAssets.Stray";

    private readonly TempFolder _folder = new();
    private readonly ConcurrentBag<TempFolder> _served = [];
    private readonly Lazy<string> _config;

    public PackedFeed() => _config = new(Pack);

    public string Version { get; } = $"0.2.0-test{DateTime.UtcNow.Ticks}";

    public ZipArchive OpenPackage(string id = "QHtml")
    {
        _ = _config.Value;
        return ZipFile.OpenRead(_folder.PathOf($"feed/{id}.{Version}.nupkg"));
    }

    /// <summary>A folder whose projects install from this feed. It is deleted with the feed.</summary>
    internal TempFolder NewFolder()
    {
        var folder = new TempFolder();
        _served.Add(folder);
        folder.Write("nuget.config", _config.Value);
        File.Copy(_folder.PathOf("Directory.Build.props"), folder.PathOf("Directory.Build.props"));
        return folder;
    }

    public void Dispose()
    {
        try
        {
            foreach (var folder in _served)
            {
                folder.Dispose();
            }

            _folder.Dispose();
        }
        catch (UnauthorizedAccessException) when (OperatingSystem.IsWindows())
        {
            // The compiler server may still hold the generator.
        }
    }

    private string Pack()
    {
        var feed = _folder.PathOf("feed");
        string[] settings = ["-c", "Release", "-o", feed, $"-p:PackageVersion={Version}", "-p:RunAnalyzers=false"];
        Command.Dotnet(Repository.Root, ["pack", "src/QHtml", .. settings]).Succeeded();
        Command.Dotnet(Repository.Root, ["pack", "src/QHtml.Svg", .. settings]).Succeeded();
        WriteStrayPackage(feed);
        var cache = Command.Dotnet(Repository.Root, "nuget", "locals", "global-packages", "--list").Succeeded().Lines[^1].Split(": ", 2)[1];
        _folder.Write("Directory.Build.props", $"""
            <Project><PropertyGroup>
              <RestorePackagesPath>{_folder.PathOf("packages")}</RestorePackagesPath>
              <UseAppHost>false</UseAppHost>
              <NuGetAudit>false</NuGetAudit>
            </PropertyGroup></Project>
            """);
        return $"""
            <configuration>
              <packageSources><clear /><add key="packed" value="{feed}" /></packageSources>
              <fallbackPackageFolders><add key="cache" value="{cache}" /></fallbackPackageFolders>
            </configuration>
            """;
    }

    private static void WriteStrayPackage(string feed)
    {
        using var package = ZipFile.Open(Path.Combine(feed, StrayNativeAssets + ".1.2.3.nupkg"), ZipArchiveMode.Create);
        package.CreateEntry("runtimes/linux-x64/native/libStray.so");
        using var manifest = new StreamWriter(package.CreateEntry(StrayNativeAssets + ".nuspec").Open());
        manifest.Write($"""
            <package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd">
              <metadata><id>{StrayNativeAssets}</id><version>1.2.3</version><authors>QHtml</authors><description>A test's stand-in.</description></metadata>
            </package>
            """);
    }
}
