using System.Text.Json;
using SkiaSharp;

namespace QHtml.Testing;

/// <summary>A document, with what Chromium made of it: its size, and each id's x, y, width and height.</summary>
internal sealed record BrowserCase(string Id, string Markup, double Width, double Height, Dictionary<string, double[]> Elements)
{
    private const double Tolerance = 1;

    public static IReadOnlyList<BrowserCase> Layout { get; } = Read(Repository.Asset("browser/layout.jsonl"));

    public static IReadOnlyList<BrowserCase> Paint { get; } = Read(Repository.Asset("browser/paint.jsonl"));

    /// <summary>Whole cards, written as for the web. Each has both its boxes and a picture.</summary>
    public static IReadOnlyList<BrowserCase> Cards { get; } = Read(Repository.Asset("browser/cards.jsonl"));

    /// <summary>Taffy's and Yoga's fixtures. A test that reads them skips where they are absent.</summary>
    public static IReadOnlyList<BrowserCase> Taffy => Read(Repository.Outside("taffy.jsonl"));

    public static List<BrowserCase> Read(string path)
    {
        var options = new JsonSerializerOptions(JsonSerializerDefaults.Web);
        return [.. File.ReadLines(path).Select(line => JsonSerializer.Deserialize<BrowserCase>(line, options))];
    }

    /// <summary>The first place where the view is more than a pixel from Chromium, or null. It sets the view's options.</summary>
    public string LayoutDifference(QHtmlView view)
    {
        view.Options = Pixels.BoxOptions;
        var drawn = view.Elements.Select(element => element.Id).Order();
        if (!drawn.SequenceEqual(Elements.Keys.Order()))
        {
            return $"{Id} draws {string.Join(' ', drawn)}, not {string.Join(' ', Elements.Keys.Order())}.";
        }

        foreach (var (id, box) in Elements)
        {
            var bounds = view.FindElement(id).Bounds;
            var isNear = IsNear(bounds.Left, box[0]) && IsNear(bounds.Top, box[1])
                && IsNear(bounds.Right, box[0] + box[2]) && IsNear(bounds.Bottom, box[1] + box[3]);
            if (!isNear)
            {
                return $"{Id}: {id} is [{bounds.Left}, {bounds.Top}, {bounds.Width}, {bounds.Height}], not [{string.Join(", ", box)}].";
            }
        }

        return SizeDifference(view);
    }

    /// <summary>Checks the size and the picture. It sets the view's options.</summary>
    public void AssertLooksAlike(QHtmlView view)
    {
        view.Options = Pixels.BoxOptions;
        Assert.Null(SizeDifference(view));
        using var expected = SKBitmap.Decode(Repository.Asset($"browser/paint/{Id}.png"));
        using var actual = Pixels.Draw(expected.Width, expected.Height, canvas => view.Draw(canvas));
        Likeness.AssertAlike(expected, actual, Id);
    }

    private static bool IsNear(int ours, double chromiums) => Math.Abs(ours - chromiums) <= Tolerance;

    private string SizeDifference(QHtmlView view) =>
        IsNear(view.Size.Width, Width) && IsNear(view.Size.Height, Height) ? null : $"{Id} measures {view.Size}, not {Width} × {Height}.";
}
