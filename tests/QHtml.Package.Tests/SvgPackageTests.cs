using System.Xml.Linq;
using QHtml.Package.Tests.Support;

namespace QHtml.Package.Tests;

public sealed class SvgPackageTests(PackedFeed feed)
{
    [Fact]
    public void The_build_asks_for_the_package_and_adding_it_is_enough()
    {
        var app = new ProjectFolder(feed.NewFolder(), "App", feed.Version);
        app.WriteProject("<OutputType>Exe</OutputType>");
        app.Write("Logo.qhtml", "<img src=logo.svg><img src=scan.png>");
        app.Write("logo.svg", """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 12"/>""");
        app.Write("scan.png", "II*\0");
        app.Write("Program.cs", "System.Console.Write(new App.Logo().Size.Width);");

        var without = Command.Dotnet(app.PathOf(""), "build").Succeeded().Output;

        Assert.Contains("Logo.qhtml(1,10): warning QH1051: 'logo.svg' is an SVG picture. Add the package QHtml.Svg", without);
        Assert.Contains("Logo.qhtml(1,28): warning QH1050: 'scan.png' is a TIFF picture", without);

        var reference = $"""<PackageReference Include="QHtml.Svg" Version="{feed.Version}" />""";
        app.WriteProject("<OutputType>Exe</OutputType>", reference, installsPackage: false);
        var with = Command.Dotnet(app.PathOf(""), "build").Succeeded().Output;

        Assert.DoesNotContain("QH1051", with);
        Assert.Equal("24", Command.Dotnet(app.PathOf(""), app.PathOf("bin/Debug/net10.0/App.dll")).Succeeded().Output);
    }

    [Fact]
    public void It_takes_only_its_own_version_of_QHtml()
    {
        using var package = feed.OpenPackage("QHtml.Svg");
        using var manifest = package.GetEntry("QHtml.Svg.nuspec").Open();
        var dependency = XDocument.Load(manifest).Descendants().Single(element => (string)element.Attribute("id") == "QHtml");

        Assert.Equal($"[{feed.Version}]", (string)dependency.Attribute("version"));
    }
}
