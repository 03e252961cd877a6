using QHtml.Package.Tests.Support;

namespace QHtml.Package.Tests;

public sealed class FromSourceTests
{
    [Fact]
    public void A_program_builds_against_a_clone()
    {
        Assert.SkipUnless(Path.Exists(Repository.PathOf(".git")), "Needs a git checkout to clone.");
        using var folder = new TempFolder();
        Command.Run("git", folder.Root, "clone", "--quiet", new Uri(Repository.Root).AbsoluteUri, "qhtml").Succeeded();
        var app = new ProjectFolder(folder, "App", version: "");
        app.Write("App.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="../qhtml/src/QHtml.FromSource.props" />
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net8.0</TargetFramework>
                <UseAppHost>false</UseAppHost>
              </PropertyGroup>
            </Project>
            """);
        app.Write("Cards/Tip.qhtml", "<param name=Count type=int>{Count} pumps");
        app.Write("Cards/Logo.qhtml", "<img src=logo.png>");
        app.WritePicture("Cards/logo.png", 8, 3);
        app.Write("Program.cs", """
            var tip = new App.Cards.Tip { Count = 7 };
            tip.Save("tip.png");
            System.Console.Write($"{tip.PlainText}, {new App.Cards.Logo().Size.Width}");
            """);

        var build = Command.Dotnet(app.PathOf(""), "build", "-p:RunAnalyzers=false", "-p:NuGetAudit=false").Succeeded();

        Assert.Contains("0 Warning(s)", build.Lines);
        Assert.Equal("7 pumps, 8", Command.Dotnet(folder.Root, app.PathOf("bin/Debug/net8.0/App.dll")).Succeeded().Output);
        Assert.True(File.Exists(folder.PathOf("tip.png")));
        Assert.Equal(["QHtml.dll"], Directory.GetFiles(app.PathOf("bin/Debug/net8.0"), "QHtml*.dll").Select(Path.GetFileName));

        var svg = """<ItemGroup><ProjectReference Include="../qhtml/src/QHtml.Svg/QHtml.Svg.csproj" /></ItemGroup>""";
        app.Write("App.csproj", File.ReadAllText(app.PathOf("App.csproj")).Replace("</Project>", svg + "</Project>"));
        app.Write("Cards/Logo.qhtml", "<img src=logo.svg>");
        app.Write("Cards/logo.svg", """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 12"/>""");

        build = Command.Dotnet(app.PathOf(""), "build", "-p:RunAnalyzers=false", "-p:NuGetAudit=false").Succeeded();

        Assert.Contains("0 Warning(s)", build.Lines);
        Assert.Equal("7 pumps, 24", Command.Dotnet(folder.Root, app.PathOf("bin/Debug/net8.0/App.dll")).Succeeded().Output);
    }
}
