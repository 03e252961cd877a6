using System.Text.Json;
using QHtml.Language.Schema;
using QHtml.Tests.Resources.Samples;
using SkiaSharp;

namespace QHtml.Tests.Documents;

/// <summary>Walks the tag table: each attribute, and each abbreviation, must change the picture or something that a program can read.</summary>
public sealed class EveryAttributeTests : IDisposable
{
    // The build acts on these, and the generator's and the package's tests cover them.
    private static readonly string[] OfTheBuild = ["EMBED", "FOR TYPE", "LINK REL", "LINK HREF", "IMPORT SRC", "IMPORT AS"];

    // Accepted so that pasted HTML works.
    private static readonly string[] NotDrawn = ["CITE", "DATETIME", "TITLE"];

    private readonly TempFolder _folder = new();
    private readonly QHtmlOptions _options;

    public EveryAttributeTests()
    {
        Pixels.Parse("<doc width=3 height=2 bgcolor=teal>").Save(_folder.PathOf("a.png"));
        Pixels.Parse("<doc width=4 height=5 bgcolor=gold>").Save(_folder.PathOf("b.png"));
        _folder.Write("a.txt", [.. "<b>a</b>\n"u8, 0xE0]);
        _folder.Write("b.txt", "b");
        _folder.Write("w.resx", Resx.Of(("One", "one"), ("Two", "two"), ("Count", "{N, plural, one {one} few {few} other {other}}")));
        _folder.Write("r.dll", ManagedSample.Assembly("r", "", ("one.png", File.ReadAllBytes(_folder.PathOf("a.png"))), ("two.png", File.ReadAllBytes(_folder.PathOf("b.png")))));
        _options = Pixels.BoxOptions with { SearchPaths = [_folder.Root], ResourceFile = _folder.PathOf("r.dll") };
    }

    public static TheoryData<string, string> Attributes => [..
        from tag in TagTable.All
        from name in tag.AttributeNames
        where !OfTheBuild.Contains(name) && !OfTheBuild.Contains($"{tag.Name} {name}")
        where tag.Kind != TagKind.Slot // It shows only in a component: see ComponentTests in the generator's tests.
        where !NotDrawn.Contains(name)
        where name != "OBSERVE" // It shows only when a model changes: see ObserveTests in the generator's tests.
        select (tag.Name, name)];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Attributes))]
    public void An_attribute_has_an_effect(string tagName, string name)
    {
        var tag = TagTable.Find(tagName);
        var attribute = tag.Find(name);
        var (one, other) = ValuesOf(tag, attribute);
        if (attribute.Name == "CHARSET")
        {
            Text.TestFonts.RequireWorldFonts();
        }

        Assert.NotEqual(Observe(MarkupOf(tag, attribute, name, one)), Observe(MarkupOf(tag, attribute, name, other)));
    }

    /// <summary>Two values, of which null leaves the attribute out.</summary>
    private static (string, string) ValuesOf(TagInfo tag, AttributeInfo attribute) => (tag.Name, attribute.Name, attribute.Syntax) switch
    {
        (_, "FACE", _) => ("QHtml Box", FontLibrary.System.Resolve(new(null, null, 12, 400, false, -1)).Font.Typeface.FamilyName),
        (_, "WEIGHT", _) => ("400", "700"),
        (_, "CHARSET", _) => ("SHIFTJIS", "GB2312"),
        (_, "MAXLINES" or "COLSPAN" or "ROWSPAN", _) => ("1", "2"),
        ("PARAM", "NAME", _) => ("Other", "Given"),
        ("PARAM", "TYPE", _) => ("double", "decimal"),
        ("FOR", "EACH", _) => ("inner", "item"),
        ("TXT", "SIZE", _) or ("PARAM", "DEFAULT", _) => ("3", "4"),
        ("IMPORT", "LANG", _) => ("en", "pl"),
        (_, "DIR", _) => ("ltr", "rtl"),
        (_, _, ValueSyntax.Color) => ("red", "lime"),
        (_, _, ValueSyntax.Keyword) => (attribute.Keywords.Names[1], attribute.Keywords.Names[0]),
        (_, _, ValueSyntax.Flag) => ("", null),
        (_, _, ValueSyntax.Picture) => ("a.png", "b.png"),
        (_, _, ValueSyntax.File) => ("a.txt", "b.txt"),
        (_, _, ValueSyntax.Resource) => ("PNG:one", "PNG:two"),
        (_, _, ValueSyntax.CodePage) => ("1251", "1252"),
        (_, _, ValueSyntax.Hole) => ("{Full}", "{Empty}"),
        (_, _, ValueSyntax.PlainText or ValueSyntax.TextWithHoles or ValueSyntax.Identifier) => ("One", "Two"),
        (_, "WIDTH" or "HEIGHT", _) => ("90", "99"),
        _ => ("12", "24"),
    };

    private static string MarkupOf(TagInfo tag, AttributeInfo attribute, string name, string value)
    {
        // What the tag needs for the attribute to show. It comes second, and the first of a repeated attribute holds.
        var support = tag.Name switch
        {
            "IMG" when attribute.Name is "SRC" or "RES" => "",
            "IMG" => "alt=alt border=1 bgcolor=silver",
            "TXT" when attribute.Name != "RES" => "file=a.txt",
            "TABLE" or "DOC" => "border=2 width=30 height=9",
            "CONTROL" => "id=1 width=5 height=5",
            "TD" or "TH" or "TR" when attribute.Name == "RADIUS" => "bgcolor=silver",
            "PARAM" => "name=Other default=1.50 type=decimal",
            "FOR" => "each=item in={Full}",
            "IMPORT" => "src=w.resx",
            "A" => "href=x",
            "HR" => "width=50 size=12",
            _ => "",
        };
        var start = $"<{tag.Name} {(value is null ? "" : $"{name}='{value}'")} {support} {(attribute.Name == "GRAD" ? "gfc=blue" : "")}>";
        const string Rest = "<td>b<br>b<br>b</td></tr><tr><td>cccccccccccc</td><td>d</td></tr>";
        var body = tag.Kind switch
        {
            TagKind.Table => $"{start}<tr><td>a</td>{Rest}</table>",
            TagKind.Section => $"<table>{start}<tr><td>a</td>{Rest}</table>",
            TagKind.Caption => $"<table>{start}a</caption><tr><td>a</td>{Rest}</table>",
            TagKind.Row => $"<table>{start}<td>a</td>{Rest}</table>",
            TagKind.Cell when attribute.Name == "NOWRAP" => $"<body maxwidth=30><table><tr>{start}aa aa aa</td></tr></table>",
            TagKind.Cell => $"<table><tr>{start}a<i>!</i></td>{Rest}</table>",
            TagKind.List => $"{start}<li>a</{tag.Name}>",
            TagKind.ListItem => $"<ol>{start}a</ol>",
            TagKind.ElseIf => $"<if test={{Empty}}>{start}a</if>",
            TagKind.Parameter => start + (attribute.Name == "NAME" ? $"{{{value}}}" : "{Other}"),
            TagKind.For => $"{start}{{item}}</for>",
            TagKind.Import => $"{start}<message key=Count n=2>",
            TagKind.Message => $"<import src=w.resx>{start}",
            TagKind.Font when attribute.Name == "CHARSET" => $"{start}直骨</font>",
            _ when tag.EndTag == EndTag.None || tag.Kind == TagKind.Body => start + "<font size=48>a</font>",
            _ => $"{start}a!</{tag.Name}>",
        };
        return $"<param name=Full type=L><param name=Empty type=L>{body}<br>a line that is longer than the rest";
    }

    private string Observe(string markup)
    {
        var (view, asked) = (Pixels.Parse(markup, _options), new List<string>());
        view.SetValuesFromJson("""{"Full": [1], "Empty": [], "Given": 7}""");
        view.TextRequested += (_, e) => asked.Add(JsonSerializer.Serialize(e.Request));
        view.MeasuringDoc += (_, e) => asked.Add($"{e.Doc.Name} {e.Doc.Param} {e.Doc.FilePath}");
        using SKBitmap picture = Pixels.Of(view);
        return JsonSerializer.Serialize(new
        {
            picture.Bytes,
            Size = view.Size.ToString(),
            view.PlainText,
            view.Margins,
            view.FontRole,
            view.Sound,
            Links = view.Links.Select(link => $"{link.Href} {link.Name}"),
            Controls = view.Controls.Select(control => $"{control.Id} {control.Name} {control.Param} {control.Bounds}"),
            asked,
        });
    }
}
