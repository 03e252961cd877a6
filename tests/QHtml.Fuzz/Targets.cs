using System.Globalization;
using System.Text;
using QHtml.Images;
using QHtml.Images.Metafiles.Emf;
using QHtml.Images.Metafiles.Gdi;
using QHtml.Images.Metafiles.Wmf;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Resources;
using QHtml.Resources.Assemblies;
using QHtml.Tests.Language;
using QHtml.Tests.Styles;
using SkiaSharp;

namespace QHtml.Fuzz;

/// <summary>Gives one input to one parser. Any exception but the parser's own refusal is a fault.</summary>
internal static class Targets
{
    // The real limit would let single inputs take most of a second.
    private const long PixelLimit = 1_000_000;

    private static readonly string[] Resources =
        ["BMP:#101", "BMP:paletted", "ICO:idr_myicon", "CUR:#7", "ANI:busy", "HTML:idr_mydoc", "NOTE", "PNG:logo", "#57604", "Strings.Greeting", "Art"];

    private static readonly SKSurface Surface = SKSurface.Create(new SKImageInfo(48, 48));
    private static long s_inputs;

    public static void Run(string target, byte[] input)
    {
        try
        {
            switch (target)
            {
                case "markup": Bind(Encoding.UTF8.GetString(input)); break;
                case "css": Style(Encoding.UTF8.GetString(input)); break;
                case "import": Import(Encoding.UTF8.GetString(input)); break;
                case "wmf": Draw(new MetafilePicture(input, new(PixelLimit), WmfDecoder.Record)); break;
                case "emf": Draw(new MetafilePicture(input, new(PixelLimit), EmfDecoder.Record)); break;
                case "icon": Draw(DecodeIcon(input)); break;
                case "pe": ReadResources(input); break;
                default: throw new ArgumentException($"There is no target '{target}'.", nameof(target));
            }
        }
        catch (ContentException)
        {
            // A clear refusal is the right answer to bad input.
        }
    }

    private static IconPicture DecodeIcon(byte[] input) =>
        IconDecoder.Decode(input.AsSpan().StartsWith("RIFF"u8) ? AnimatedCursor.FirstFrame(input) : input, new(PixelLimit));

    private static void Bind(string text)
    {
        foreach (var options in new BindOptions[] { new() { ClassName = "View" }, new() { IsRuntime = true }, new() { IsRuntime = true, IsFragment = true } })
        {
            RequireSpansInside(text, Markup.Bind(text, options));
        }
    }

    private static void RequireSpansInside(string text, BoundDocument document)
    {
        if (document.Diagnostics.Any(diagnostic => IsOutside(diagnostic.Span, diagnostic.File?.Text ?? text)))
        {
            throw new InvalidOperationException("A diagnostic's span is outside the text.");
        }
    }

    private static bool IsOutside(SourceSpan span, string text) => span.Start < 0 || span.Length < 0 || span.End > text.Length;

    // Bars divide the text into a view, its component, an entry, and a translation's whole file.
    private static void Import(string text)
    {
        var parts = (text + "|||").Split('|');
        var view = "<import src=P.qhtml><import src=W.resx>" + parts[0];
        var entry = $"<root><data name='K'><value><![CDATA[{parts[2]}]]></value></data></root>";
        var files = new LinkedTexts(("P.qhtml", parts[1]), ("W.resx", entry), ("W.pl.resx", parts[3]));
        RequireSpansInside(view, Markup.Bind(view, files.Options));
    }

    // The text is a sheet and an attribute at once, over elements whose classes, number and variables vary.
    private static void Style(string css)
    {
        var quoted = css.Replace("\"", "&quot;");
        var markup = $$"""
            <param name=A><param name=Rows><style>{{css}}</style>
            <div id=e1 class="a b" style="--n: {A}; --p: {A}px">
              <for each=row in={Rows}><span id=e2 class="c {row}" class:b={row}><b style="{{quoted}}">x</b></span></for>
              <table><thead><tr><td class=a>y</td></tr></thead></table>
            </div>
            """;
        var document = Markup.Bind(markup, new BindOptions { IsRuntime = true });
        RequireSpansInside(markup, document);
        var walk = new StyleWalk(markup, document).With("""{ "A": 3, "Rows": ["a", "", "b"] }""");
        walk.IsDark = true;
        walk.With("A", -1e300);
    }

    private static void Draw(Picture picture)
    {
        picture.Draw(Surface.Canvas, SKRect.Create(48, 48));
        if (Surface.Canvas.SaveCount != 1 || !Surface.Canvas.TotalMatrix.IsIdentity)
        {
            throw new InvalidOperationException("The picture changed the canvas's state.");
        }
    }

    private static void ReadResources(byte[] input)
    {
        var file = PeFile.Parse(input);
        var source = new Source("'input'", new(null, "input", Stamp: s_inputs++), () => new MemoryStream(input));
        foreach (var name in Resources.Select(ResourceName.Parse))
        {
            try
            {
                (ManagedResources.Find([file.ManifestOf(source)], name, "it") ?? Win32Resources.Find(source, file, name, CultureInfo.GetCultureInfo("de-AT"), "it"))?.ReadAll();
            }
            catch (ContentException)
            {
                // The other resources may still be sound.
            }
        }
    }
}
