namespace QHtml.Cli.Tests.Commands;

public sealed class CallTests
{
    [Theory]
    [InlineData("", "check, render, layout, preview and lsp")]
    [InlineData("draw", "draw")]
    [InlineData("check", "qhtml check --help")]
    [InlineData("check --jsno -", "--jsno")]
    [InlineData("check absent.qhtml", "'absent.qhtml': there is no such file")]
    [InlineData("check @absent.qhtml", "'@absent.qhtml': there is no such file")]
    [InlineData("check - --encoding klingon", "klingon")]
    [InlineData("render -", "--output")]
    [InlineData("render - -o tip.gif", ".webp")]
    [InlineData("render - -o tip.jpg --quality 101", "1 to 100")]
    [InlineData("render - -o absent/tip.png", "its folder does not exist")]
    [InlineData("render - -o tip.png --watch", "standard input")]
    [InlineData("render absent.qhtml -o tip.png --watch", "no such file")]
    [InlineData("layout .", "it is a folder")]
    [InlineData("layout - --data absent.json", "absent.json")]
    [InlineData("layout - --data -", "both")]
    [InlineData("layout - --scale 0", "--scale")]
    [InlineData("layout - --scale 1,5", "--scale")]
    [InlineData("layout - --scale NaN", "--scale")]
    [InlineData("layout - --scale", "--scale")]
    [InlineData("layout - --scale 1 --scale 2", "--scale")]
    [InlineData("layout - --max-width -1", "--max-width")]
    [InlineData("layout - --max-lines 0", "--max-lines")]
    [InlineData("layout - --theme sepia", "light or dark")]
    [InlineData("layout - --culture xx-nowhere", "xx-nowhere")]
    [InlineData("layout - --font Arial", "--font-family")]
    [InlineData("layout - --search-path absent", "absent")]
    public void A_wrong_call_exits_with_2_and_names_the_cause(string call, string cause)
    {
        var run = Run.Piped("a", call.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Exits(2);

        Assert.Contains(cause, run.Error);
        Assert.Empty(run.Output);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("layout")]
    public void An_empty_name_is_a_wrong_call(string command) => Assert.Contains("not a file name", Run.Qhtml(command, "").Exits(2).Error);

    [Fact]
    public void A_file_that_is_no_font_is_named() => Assert.Contains("QHtml.Cli.dll", Run.Piped("a", "layout", "-", "--font", Run.ToolAssembly).Exits(2).Error);

    [Theory]
    [InlineData("--help", "qhtml [command]")]
    [InlineData("render -h", "--watch")]
    public void Help_goes_to_standard_output(string call, string expected) => Assert.Contains(expected, Run.Qhtml(call.Split(' ')).Exits(0).Output);

    [Theory]
    [InlineData("check")]
    [InlineData("render")]
    [InlineData("layout")]
    public void The_manual_names_every_option(string command)
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/tool.md"));
        var options = Run.Qhtml(command, "--help").Output.Split(' ')
            .Where(word => word.StartsWith("--", StringComparison.Ordinal) && word.Skip(2).All(c => c == '-' || char.IsLetter(c)));

        Assert.All(options.Except(["--help", "--output"]), option => Assert.Contains(option, manual));
    }
}
