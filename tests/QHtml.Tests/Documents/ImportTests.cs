using System.Globalization;

namespace QHtml.Tests.Documents;

/// <summary>Markup met at run time imports under the same rules of trust as it links.</summary>
public sealed class ImportTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("<import src=../Secret.qhtml><Secret>")]
    [InlineData("<import src=../Words.resx><message key=Key>")]
    [InlineData("<import src=Parts/Escape.qhtml><Escape>")]
    public void A_file_above_the_folder_is_read_only_on_a_search_path(string markup)
    {
        _folder.Write("Secret.qhtml", "secret");
        _folder.Write("Words.resx", Resx.Of(("Key", "secret")));
        _folder.Write("views/Parts/Escape.qhtml", "<import src=../../Secret.qhtml><Secret>");
        using var view = Load(markup);
        Assert.Equal(("", "QH1024"), (view.PlainText, Assert.Single(view.Diagnostics).Id));

        view.Options = Pixels.BoxOptions with { SearchPaths = [_folder.Root] };
        Assert.Equal("secret", view.PlainText);
        Assert.Empty(view.Diagnostics);
    }

    [Fact]
    public void Parsed_markup_finds_components_and_languages_on_the_search_paths()
    {
        _folder.Write("Parts/Hello.qhtml", "<import src=../Words.resx><message key=Key>");
        _folder.Write("Words.resx", Resx.Of(("Key", "hello")));
        _folder.Write("Words.de.resx", Resx.Of(("Key", "hallo")));
        var options = Pixels.BoxOptions with { SearchPaths = [_folder.Root], UICulture = new CultureInfo("de-CH") };
        using var view = Pixels.Parse("<import src=Parts/Hello.qhtml><Hello>", options);

        Assert.Equal("hallo", view.PlainText);
    }

    [Fact]
    public void A_translation_that_is_a_link_to_the_outside_is_refused()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs the right to make symbolic links.");
        _folder.Write("views/Words.resx", Resx.Of(("Key", "hello")));
        File.CreateSymbolicLink(_folder.PathOf("views/Words.de.resx"), _folder.Write("Secret.resx", Resx.Of(("Key", "secret"))));
        using var view = Load("<import src=Words.resx><message key=Key>");
        view.Options = Pixels.BoxOptions with { UICulture = new CultureInfo("de") };

        Assert.Equal(("hello", "QH1024"), (view.PlainText, Assert.Single(view.Diagnostics).Id));
    }

    [Fact]
    public void A_wrong_value_is_reported_in_the_file_that_meets_it()
    {
        var part = _folder.Write("views/Part.qhtml", "<param name=N type=int><param name=Row type=Row>\n {Row.Absent}{N}");
        using var view = Load("<import src=Part.qhtml><param name=A><param name=B type=Row><Part n={A} row={B}>");
        view.SetValuesFromJson("""{ "a": "many", "b": {} }""");

        Assert.Equal([(null, 1, 69), (part, 2, 7)], view.Diagnostics.Select(found => (found.File, found.Line, found.Column)));
    }

    [Fact]
    public void A_quoted_number_in_JSON_counts()
    {
        _folder.Write("views/Words.resx", Resx.Of(("Key", "{N, plural, one {# box} other {# boxes}}")));
        using var view = Load("<import src=Words.resx><param name=Row type=Row><message key=Key n={Row.N}>");
        view.SetValuesFromJson("""{ "row": { "n": "1" } }""");

        Assert.Equal("1 box", view.PlainText);
    }

    [Fact]
    public void Arguments_that_double_a_text_are_refused()
    {
        for (var level = 0; level < 40; level++)
        {
            _folder.Write($"views/L{level}.qhtml", $"<import src=L{level + 1}.qhtml as=Next><param name=A><Next a='{{A}}{{A}}'>");
        }

        _folder.Write("views/L40.qhtml", "<param name=A>{A}");
        using var view = Load("<import src=L0.qhtml><L0 a=a>");

        Assert.Contains("limit of 4 MiB", Assert.Single(view.Diagnostics).Message);
    }

    private QHtmlDocument Load(string markup)
    {
        var view = QHtmlDocument.Load(_folder.Write("views/View.qhtml", markup));
        view.Options = Pixels.BoxOptions;
        return view;
    }
}
