using SkiaSharp;

namespace QHtml.Samples.Tests.GalleryJobs;

/// <summary>What must hold of a view whatever its text. The pictures are left in artifacts/gallery-tests, to be looked at.</summary>
internal static class Looks
{
    public static string PathOf(string name) =>
        Path.Combine(Directory.CreateDirectory(Repository.PathOf("artifacts/gallery-tests")).FullName, name);

    /// <summary>Nothing is missing, nothing is painted outside the view, and the named elements lie in it, clear of each other.</summary>
    public static SKBitmap AssertSound(QHtmlView view, string name, params string[] ids)
    {
        var path = PathOf(name + ".png");
        view.Save(path);
        var whole = SKRectI.Create(view.Size);
        var boxes = view.Elements.Where(element => ids.Contains(element.Id)).ToList();

        Assert.Empty(view.Diagnostics);
        Assert.True(whole.Contains(view.InkBounds), $"The ink, {view.InkBounds}, leaves {whole}.");
        Assert.Equal(ids.Order(), boxes.Select(box => box.Id).Order());
        Assert.All(boxes, box => Assert.True(whole.Contains(box.Bounds), $"{box.Id}, at {box.Bounds}, leaves {whole}."));
        Assert.Empty(
            from first in boxes
            from second in boxes
            where first != second && first.Bounds.IntersectsWith(second.Bounds)
            select $"{first.Id} covers {second.Id}");
        return SKBitmap.Decode(path);
    }

    public static SKRectI BoundsOf(this QHtmlView view, string id) => view.FindElement(id).Bounds;

    public static SKColor MiddleOf(this SKBitmap picture, SKRectI area) => picture.GetPixel(area.MidX, area.MidY);

    /// <summary>The points of an area whose colour passes a test.</summary>
    public static List<SKPointI> Find(this SKBitmap picture, SKRectI area, Func<SKColor, bool> test) =>
    [
        .. from y in Enumerable.Range(area.Top, area.Height)
           from x in Enumerable.Range(area.Left, area.Width)
           where test(picture.GetPixel(x, y))
           select new SKPointI(x, y),
    ];

    /// <summary>Text shows where there is any, and starts at the side that its script starts from.</summary>
    public static void AssertText(this SKBitmap picture, SKRectI area, string kind, Func<SKColor, bool> isInk)
    {
        var ink = picture.Find(area, isInk);
        Assert.Equal(kind == Texts.Empty, ink.Count == 0);
        if (ink.Count > 0)
        {
            var indent = kind == Texts.Arabic ? area.Right - ink.Max(point => point.X) : ink.Min(point => point.X) - area.Left;
            Assert.InRange(indent, 0, 12);
        }
    }

    public static bool IsLight(SKColor color) => color is { Red: > 235, Green: > 235, Blue: > 235 };

    public static bool IsDark(SKColor color) => color is { Red: < 110, Green: < 110, Blue: < 110 };
}
