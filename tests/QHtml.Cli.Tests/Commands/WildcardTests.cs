namespace QHtml.Cli.Tests.Commands;

public sealed class WildcardTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public WildcardTests()
    {
        string[] names =
            ["A.qhtml", "Bb.qhtml", "[c].qhtml", ".d.qhtml", "A.qhtml.bak", "Cards/E.qhtml", "Cards/Old/F.qhtml", "obj/G.qhtml"];
        Array.ForEach(names, name => _folder.Write(name, "<fnot>"));
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("*.qhtml", "A Bb [c]")]
    [InlineData("?.qhtml", "A")]
    [InlineData("[c]*", "[c]")]
    [InlineData(".*", ".d")]
    [InlineData("*/E.qhtml", "E")]
    [InlineData("C*/", "E F")]
    [InlineData("Cards/**", "E F")]
    [InlineData("**/*.qhtml", "A Bb [c] E F")]
    [InlineData("**/Old/../?.qhtml", "E")]
    public void A_pattern_is_expanded(string pattern, string expected)
    {
        var found = Run.Qhtml("check", "--json", _folder.PathOf(pattern)).Exits(1).Json.AsArray();

        Assert.Equal(expected.Split(' '), found.Select(each => Path.GetFileNameWithoutExtension((string)each["file"])));
    }

    [Fact]
    public void A_relative_pattern_gives_relative_paths()
    {
        var dotnet = Run.FindOrSkip("dotnet");
        var found = Run.Program(_folder.Root, dotnet, Run.ToolAssembly, "check", "--json", "?.qhtml", "**/F.*").Exits(1).Json.AsArray();

        Assert.Equal(["A.qhtml", Path.Join("Cards", "Old", "F.qhtml")], found.Select(each => (string)each["file"]));
    }

    [Theory]
    [InlineData("*.html")]
    [InlineData("Gone/*.qhtml")]
    [InlineData("A.qhtml/*")]
    public void A_pattern_that_matches_nothing_fails_and_the_rest_is_checked(string pattern)
    {
        var run = Run.Qhtml("check", _folder.PathOf(pattern), _folder.PathOf("A.qhtml")).Exits(2);

        Assert.Equal($"qhtml: Nothing matches '{_folder.PathOf(pattern)}'.", run.Error.Trim());
        Assert.Contains("QH1001", run.Output);
    }

    [Fact]
    public void A_file_with_a_star_in_its_name_is_that_file()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows allows no such name.");

        Assert.Equal("", Run.Qhtml("check", _folder.Write("*.qhtml", "fine")).Exits(0).Output);
    }
}
