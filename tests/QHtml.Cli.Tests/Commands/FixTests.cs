using System.Text;
using QHtml.Build;
using QHtml.Cli.Checking;
using QHtml.Language.Diagnostics;

namespace QHtml.Cli.Tests.Commands;

public sealed class FixTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("<fnot colr=bleu>😀</fnot>", "<font color=blue>😀</font>")]
    [InlineData("<FNOT><fnot>a</fnot></FNOT>", "<FONT><font>a</font></FONT>")]
    [InlineData("<tabel><tr><td>a</td></tr></tabel>", "<table><tr><td>a</td></tr></table>")]
    [InlineData("<font face=\"Arial>a</font>", "<font face=\"Arial\">a</font>")]
    [InlineData("<font color=red Hot</font>", "<font color=red> Hot</font>")]
    [InlineData("<param name=Name>{Nmae}</b>", "<param name=Name>{Name}")]
    [InlineData("<txt id=1><img res=BMP:A width=5><b>", "<txt id=1><img res=BMP:A width=5><b>")]
    public void Standard_input_is_mended_onto_standard_output(string markup, string mended) =>
        Assert.Equal(mended, Run.Piped(markup, "check", "--fix", "-").Exits(0).Output);

    [Fact]
    public void More_mistakes_than_one_check_lists_are_all_mended() => Assert.Equal(
        string.Concat(Enumerable.Repeat("<font>a</font>", 1500)),
        Run.Piped(string.Concat(Enumerable.Repeat("<fnot>a</fnot>", 1500)), "check", "--fix", "-").Exits(0).Output);

    [Fact]
    public void Mending_any_one_slip_settles_and_keeps_the_words()
    {
        const string Markup = """
            <param name=Rows type="List<Row>"><table border=1><for each=row in={Rows}><tr><td align='right'>ÄÄ{row.Sum:F1}&amp;
            <if test={row.Ok}><font face="A B" color=red>ÖÖ</font><else><b>ÜÜ</b></if></td></tr></for></table><!-- ßß -->
            """;
        foreach (var slip in Enumerable.Range(0, Markup.Length).SelectMany(at => (string[])[Markup.Remove(at, 1), Markup.Insert(at, $"{Markup[at]}"), Markup[..at]]))
        {
            var mended = Mender.Mend(slip, Check).Text;

            Assert.True(Mender.Mend(mended, Check).Count == 0, mended);
            Assert.True(slip.Count(c => !char.IsAscii(c)) == mended.Count(c => !char.IsAscii(c)), $"{slip}\nbecame\n{mended}");
        }
    }

    [Fact]
    public void What_is_left_is_reported_at_its_new_place()
    {
        var file = _folder.Write("Tip.qhtml", "<font colr=red>a</font><marquee>");

        Assert.Contains("(1,26): error QH1001", Run.Qhtml("check", "--fix", file).Exits(1).Output);
        Assert.Equal("<font color=red>a</font><marquee>", File.ReadAllText(file));
    }

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "\uFEFF")]
    [InlineData("utf-32", "\uFEFF")]
    public void The_encoding_its_mark_and_the_line_ends_are_kept(string name, string mark)
    {
        var encoding = Encoding.GetEncoding(name);
        var file = _folder.Write("Tip.qhtml", encoding.GetBytes(mark + "ä\r\n<fnot>\r😀\n</fnot> \t"));

        Run.Qhtml("check", "--fix", file).Exits(0);

        Assert.Equal(encoding.GetBytes(mark + "ä\r\n<font>\r😀\n</font> \t"), File.ReadAllBytes(file));
        Assert.Single(Directory.GetFiles(_folder.Root));
    }

    [Theory]
    [InlineData("windows-1252", "Größe 5 €")]
    [InlineData("shift_jis", "日本語")]
    [InlineData("iso-2022-jp", "日本語")]
    [InlineData("utf-16", "plain")]
    public void Only_the_legacy_files_of_a_folder_are_converted_and_only_once(string name, string text)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        string[] files = [_folder.Write("Old.qhtml", encoding.GetBytes(text + "\r\n")), _folder.Write("New.qhtml", text + "\r\n")];

        Assert.Contains("Old.qhtml: saved as UTF-8", Run.Qhtml("check", "--fix", "--encoding", name, _folder.Root).Exits(0).Error);
        Assert.Empty(Run.Qhtml("check", "--fix", "--encoding", name, _folder.Root).Exits(0).Error);

        Assert.All(files, file => Assert.Equal(Encoding.UTF8.GetBytes(text + "\r\n"), File.ReadAllBytes(file)));
    }

    [Theory]
    [InlineData]
    [InlineData("--encoding", "ascii")]
    [InlineData("--encoding", "shift_jis")]
    public void What_cannot_be_decoded_is_never_rewritten(params string[] options)
    {
        byte[] bytes = [.. "<fnot>a</fnot>"u8, 0xE9];
        var file = _folder.Write("Tip.qhtml", bytes);

        Assert.Contains("QH1014", Run.Qhtml(["check", "--fix", file, .. options]).Exits(1).Output);
        Assert.Equal(bytes, File.ReadAllBytes(file));
        Assert.Equal(bytes, Run.Piped(bytes, ["check", "--fix", "-", .. options]).Exits(1).Bytes);
    }

    [Fact]
    public void A_clean_file_is_not_written()
    {
        var (file, longAgo) = (_folder.Write("Tip.qhtml", "<b>a</b>"), new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc));
        File.SetLastWriteTimeUtc(file, longAgo);

        Run.Qhtml("check", "--fix", file).Exits(0);

        Assert.Equal(longAgo, File.GetLastWriteTimeUtc(file));
    }

    [Fact]
    public void A_read_only_file_is_refused_and_its_mistakes_are_reported()
    {
        var file = new FileInfo(_folder.Write("Tip.qhtml", "<fnot>")) { IsReadOnly = true };

        var run = Run.Qhtml("check", "--fix", file.FullName);
        file.IsReadOnly = false;

        Assert.Contains("read-only", run.Exits(2).Error);
        Assert.Contains("QH1001", run.Output);
        Assert.Equal("<fnot>", File.ReadAllText(file.FullName));
    }

    [Fact]
    public void A_link_stays_a_link_and_a_circle_of_links_ends()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        var target = _folder.Write("Target.txt", "<fnot></fnot>");
        var link = File.CreateSymbolicLink(_folder.PathOf("Tip.qhtml"), target);
        Directory.CreateSymbolicLink(_folder.PathOf("circle"), _folder.Root);

        Run.Qhtml("check", "--fix", _folder.Root).Exits(0);

        Assert.Equal("<font></font>", File.ReadAllText(target));
        Assert.Equal(target, new FileInfo(link.FullName).LinkTarget);
    }

    private static IEnumerable<MarkupDiagnostic> Check(string text) => BuildCheck.Run(text, null, new DiskFiles(), () => false);
}
