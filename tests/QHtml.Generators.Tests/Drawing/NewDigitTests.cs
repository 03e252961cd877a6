using System.Text;

namespace QHtml.Generators.Tests.Drawing;

/// <summary>A view whose digits alone have changed may skip its layout. It must never differ from a new view.</summary>
public sealed class NewDigitTests
{
    private const string Params = "<param name=A><param name=B>";

    private static readonly string[] Markups =
    [
        "<b>Pump</b> at <font color=green>{A} bar</font> and {B}",
        "<table border=1><tr><td>{A}</td><td align=right>{B} l</td></tr><tr><td><i>{A}</i></td></tr></table>",
        "{A}{B}",
        "T{A}.{B}A 7{A},",
        "<u>{A}</u> {B}",
        "<a href=x>{A}</a> {B} <a href=y><div class=a>{B}</div></a>",
        "<span style='text-shadow: 2px 2px red'>{A}</span> {A} {B}",
        "<div style='background: linear-gradient(red, blue); background-clip: text; color: transparent'>{A}</div>{B}",
        "<span style='background: linear-gradient(red, blue); background-clip: text; color: transparent'>{A}</span> {B}",
        "<span style='letter-spacing: 2px'>{A}</span> <span style='text-transform: uppercase'>{B}</span>",
        "<span style='visibility: hidden'>{A}</span> {B}",
        "<span style='display: none'>{A}</span> {B}",
        "<div style='width: 40px; text-align: justify'>a {A} b {B} c</div>",
        "<div style='width: 44px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis'>{A} {B}</div>",
        "<body maxwidth=20 maxlines=2>{A} {B}",
        "שלום {A} <div dir=rtl>{B}</div>",
        "<if test={A}>{B}</if><div style='display: flex; opacity: .5; transform: rotate(5deg)'><b>{A}</b>{B}</div>",
        "<for each=c in={B}>{A} {c}<br></for>",
    ];

    private static readonly string[] Texts =
        ["17.4", "11.1", "74.7", "40.0", "1 71", "7 14", "1", "7", "171", "x1", "x7", "1\n2", "", null];

    private static readonly Lazy<BuildResult> Build = new(() => Markups.Index()
        .Aggregate(new TestProject(), (project, each) => project.With($"Case{each.Index}.qhtml", Params + each.Item))
        .With("Linked.qhtml", "<param name=A>{A} <a href=x>more</a>")
        .With("Asked.qhtml", "<param name=A>{A} <txt id=1>")
        .WithCode("namespace App; partial class Asked { private partial string? GetText1(QHtml.TextRequest text) => A; }")
        .Build());

    [Theory]
    [InlineData("DejaVu Sans")]
    [InlineData("Liberation Sans")]
    [InlineData("Inter")]
    public void A_changed_view_is_as_a_new_one(string family)
    {
        // Liberation Sans kerns 11, and Inter's digits differ in width. Where they are missing, another face stands in.
        var options = new QHtmlOptions { FontFamily = family };
        var random = new Random(1);
        foreach (var name in Markups.Select((_, index) => $"App.Case{index}"))
        {
            using var view = Build.Value.Create(name).Set("A", "00.0").Set("B", "00.0");
            view.Options = options;
            var values = new Dictionary<string, string> { ["A"] = "00.0", ["B"] = "00.0" };
            for (var step = 0; step < 24; step++)
            {
                var property = random.Next(2) == 0 ? "A" : "B";
                values[property] = random.Next(4) == 0 ? Texts[random.Next(Texts.Length)] : WithNewDigits(values[property], random);
                view.Set(property, values[property]);
                using var fresh = Build.Value.Create(name).Set("A", values["A"]).Set("B", values["B"]);
                fresh.Options = options;

                Pixels.AssertSame(fresh, view);
                Assert.Equal(Describe(fresh), Describe(view));
            }
        }
    }

    [Fact]
    public void New_digits_need_no_layout_but_any_other_change_does()
    {
        using var plain = Build.Value.Create("App.Linked").Set("A", "12");
        plain.Options = Pixels.BoxOptions;
        var link = plain.Links[0];

        Assert.Same(link, plain.Set("A", "34").Links[0]);
        Assert.Equal("34 more", plain.PlainText);
        plain.Set("A", "56").MaxWidth = 500;
        Assert.NotSame(link, plain.Links[0]);
    }

    [Fact]
    public void A_callback_is_asked_again()
    {
        using var view = Build.Value.Create("App.Asked").Set("A", "1");
        view.Options = Pixels.BoxOptions;
        _ = view.Size;
        _ = view.Set("A", "2").Size;

        Assert.Equal("2 2", view.PlainText);
    }

    private static string WithNewDigits(string text, Random random) =>
        string.Concat((text ?? "0").Select(c => char.IsAsciiDigit(c) ? "01147"[random.Next(5)] : c));

    private static string Describe(QHtmlView view)
    {
        using var svg = new MemoryStream();
        if (view.Size is { Width: > 0, Height: > 0 })
        {
            view.Save(svg, QHtmlImageFormat.Svg);
        }

        var links = string.Join('|', view.Links.Select(link => link.Text));
        return $"{view.PlainText} {view.InkBounds} {links} {Encoding.UTF8.GetString(svg.ToArray())}";
    }
}
