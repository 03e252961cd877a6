using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;
using QHtml.Package.Tests.Support;

namespace QHtml.Package.Tests;

public sealed class PackageContentTests(PackedFeed feed)
{
    [Fact]
    public void One_package_holds_every_part()
    {
        using var package = feed.OpenPackage();
        var parts = package.Entries.Select(entry => entry.FullName).Where(name => Path.GetExtension(name) is ".dll" or ".props" or ".targets");
        Assert.Equal(
            [
                "analyzers/dotnet/cs/QHtml.Analyzers.dll", "analyzers/dotnet/cs/QHtml.CodeFixes.dll", "analyzers/dotnet/cs/QHtml.Generators.dll",
                "build/QHtml.props", "build/QHtml.targets", "buildTransitive/QHtml.props", "buildTransitive/QHtml.targets",
                "lib/net8.0/QHtml.dll", "tasks/QHtml.Build.dll",
            ],
            parts.Order(StringComparer.Ordinal));
        Assert.NotNull(package.GetEntry("lib/net8.0/QHtml.xml"));
        Assert.Equal(File.Exists(Repository.PathOf("README.md")), package.GetEntry("README.md") is not null);
    }

    [Fact]
    public void The_task_needs_only_what_MSBuild_itself_is_made_of()
    {
        using var package = feed.OpenPackage();
        using var packed = package.GetEntry("tasks/QHtml.Build.dll").Open();
        using var image = new MemoryStream();
        packed.CopyTo(image);
        image.Position = 0;
        using var task = new PEReader(image);
        var metadata = task.GetMetadataReader();

        var references = metadata.AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name));
        Assert.Equal(["Microsoft.Build.Framework", "Microsoft.Build.Utilities.Core", "netstandard"], references.Order());
    }

    [Fact]
    public void It_depends_on_the_drawing_libraries_and_their_Linux_assets_alone()
    {
        using var package = feed.OpenPackage();
        using var manifest = package.GetEntry("QHtml.nuspec").Open();
        var dependencies = XDocument.Load(manifest).Descendants().Where(element => element.Name.LocalName == "dependency");
        Assert.Equal(
            ["HarfBuzzSharp", "HarfBuzzSharp.NativeAssets.Linux", "SkiaSharp", "SkiaSharp.NativeAssets.Linux"],
            dependencies.Select(element => (string)element.Attribute("id")).Order(StringComparer.Ordinal));
    }
}
