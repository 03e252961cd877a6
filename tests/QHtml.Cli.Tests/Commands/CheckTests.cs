using System.Text;

namespace QHtml.Cli.Tests.Commands;

public sealed class CheckTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_error_is_printed_with_its_line_and_a_caret()
    {
        var file = _folder.Write("Tip.qhtml", "one\r\ntwo\r<fnot>x</fnot>\n");

        Assert.Equal($"{file}(3,2): error QH1001: QHTML has no tag 'fnot'. Did you mean 'font'?\n<fnot>x</fnot>\n ^~~~\n", Run.Qhtml("check", file).Exits(1).Output);
    }

    [Fact]
    public void A_clean_file_prints_nothing()
    {
        var run = Run.Piped("<b>a</b>", "check", "-").Exits(0);

        Assert.Equal("", run.Output + run.Error);
        Assert.Equal("[]\n", Run.Piped("<b>a</b>", "check", "-", "--json").Exits(0).Output);
    }

    [Fact]
    public void Warnings_and_hints_do_not_fail()
    {
        var output = Run.Piped("</i><b>a", "check", "-").Exits(0).Output;

        Assert.Contains("<stdin>(1,1): warning QH1104", output);
        Assert.Contains("<stdin>(1,5): hint QH1201", output);
    }

    [Fact]
    public void Folders_are_searched_in_order_without_build_output_and_each_file_once()
    {
        string[] wanted = [_folder.Write("A.QHTML", "<fnot>"), _folder.Write(Path.Join("Cards", "C#", "B.qhtml"), "<fnot>")];
        Array.ForEach(["bin/C.qhtml", "Cards/obj/D.qhtml", ".git/E.qhtml", "F.html", "._A.qhtml"], name => _folder.Write(name, "<fnot>"));

        var found = Run.Qhtml("check", "--json", _folder.Root, wanted[0]).Exits(1).Json.AsArray();

        Assert.Equal(wanted, found.Select(each => (string)each["file"]));
    }

    [Fact]
    public void A_folder_without_markup_is_mentioned() => Assert.Contains("no .qhtml file", Run.Qhtml("check", _folder.Root).Exits(0).Error);

    [Fact]
    public void A_missing_file_does_not_hide_the_others() =>
        Assert.Contains("QH1001", Run.Qhtml("check", _folder.PathOf("Absent.qhtml"), _folder.Write("A.qhtml", "<fnot>")).Exits(2).Output);

    [Fact]
    public void Json_gives_the_place_and_the_fix()
    {
        var found = Assert.Single(Run.Piped("\n😀<font color=bleu></font>", "check", "--json", "-").Exits(1).Json.AsArray());

        Assert.Equal(
            ["<stdin>", "2", "15", "2", "19", "error", "QH1002"],
            "file line column endLine endColumn severity id".Split(' ').Select(name => found[name].ToString()));
        Assert.Equal("blue", (string)Assert.Single(found["fix"]["edits"].AsArray())["newText"]);
    }

    [Theory]
    [InlineData("Tip.qhtml", "<param name=Tip>{Tip}", "QH1020")]
    [InlineData("my-tip.qhtml", "<param name=my_tip>{my_tip}", "QH1020")]
    [InlineData("Tip.qhtml", "<param name=Size>{Size}", "QH1020")]
    [InlineData("Tip.qhtml", "<img src=absent.png>", "QH2006")]
    [InlineData("Tip.qhtml", "<img src=absent.png embed=false>", null)]
    [InlineData("Tip.qhtml", "<!-- qhtml-disable QH2006 --><img src=absent.png>", null)]
    [InlineData("Tip.qhtml", "<img src=page.png>", "QH1050")]
    [InlineData("Tip.qhtml", "<div style='background: url(page.png)'>a</div>", "QH1050")]
    [InlineData("Tip.qhtml", "<img src='data:;base64,!'>", "QH1050")]
    [InlineData("Tip.qhtml", "<img src=page.png res=logo><txt file=page.png>", null)]
    [InlineData("Tip.qhtml", "<img src=logo.svg><img src=data:,GIF89a>", null)]
    [InlineData("Cards/Tip.qhtml", @"<img src=..\logo.png>", null)]
    [InlineData("Tip.qhtml", "<\0f\0n\0o\0t\0>\0", "QH1014")]
    public void The_diagnostics_are_the_builds(string name, string markup, string? id)
    {
        _folder.Write("logo.png", "GIF89a");
        _folder.Write("logo.svg", "<svg/>");
        _folder.Write("page.png", "<!DOCTYPE html>");

        var found = Run.Qhtml("check", "--json", _folder.Write(name, markup)).Json.AsArray();

        Assert.Equal(id, (string)found.SingleOrDefault()?["id"]);
    }

    [Fact]
    public void A_legacy_file_needs_its_encoding()
    {
        var file = _folder.Write("Tip.qhtml", Encoding.Latin1.GetBytes("Größe"));

        Assert.Contains("--encoding", Run.Qhtml("check", file).Exits(1).Output);
        Run.Qhtml("check", file, "--encoding", "1252").Exits(0);
        Assert.Equal(Encoding.Latin1.GetBytes("Größe"), File.ReadAllBytes(file));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(65)]
    public void A_file_past_the_limit_is_refused(int mebibytes)
    {
        var markup = new byte[mebibytes << 20];
        Array.Fill(markup, (byte)'a');

        var run = Run.Piped(markup, "check", "-").Exits(1);

        Assert.Contains("4 MiB", run.Output + run.Error);
        Assert.InRange(run.Bytes.Length, 0, 1000);
    }
}
