using QHtml.CompilerServices;
using QHtml.Fragments;
using QHtml.Language.Templates;
using QHtml.Painting;
using QHtml.Pipeline;
using QHtml.Primitives;
using QHtml.Text.Fonts;
using SkiaSharp;

namespace QHtml.Saving;

/// <summary>What a saved picture shows: a view with its margins, and with its ink where that is asked for.</summary>
internal sealed class Sheet
{
    public Sheet(ViewLayout layout, Node document, QHtmlSaveOptions options)
    {
        Layout = layout;
        Options = options;
        MarkupTitle = document[Setting.Text].Text;
        Language = LanguageHint.WellFormed(document[Setting.Language].Text);
        var margins = layout.Body.Margins;
        var area = SKRectI.Create(new SKPointI(-margins.Left, -margins.Top), layout.SizeWithMargins);
        if (options.FitInk && !layout.InkBounds.IsEmpty)
        {
            area = SKRectI.Union(area, layout.InkBounds);
        }

        Origin = new SKPointI(-area.Left, -area.Top);
        IsViewAlone = area == SKRectI.Create(layout.Size);
        Covered = area.Size;
    }

    public ViewLayout Layout { get; }

    public QHtmlSaveOptions Options { get; }

    /// <summary>In the view's pixels. No format can hold a picture with none.</summary>
    public SKSizeI Size => new(Math.Max(1, Covered.Width), Math.Max(1, Covered.Height));

    /// <summary>Where the view's top left lies.</summary>
    public SKPointI Origin { get; }

    /// <summary>Whether the view fills the sheet. Otherwise BODY's background is painted apart, over <see cref="Covered"/>.</summary>
    public bool IsViewAlone { get; }

    public SKSizeI Covered { get; }

    /// <summary>The view's BCP 47 tag, which has only letters, digits and hyphens; or null.</summary>
    public string? Language { get; }

    public string? MarkupTitle { get; }

    /// <summary>Whether painting surely starts with an opaque fill of the whole picture, which then needs no clearing.</summary>
    public bool HidesEveryPixel =>
        IsViewAlone && Covered == Size && float.IsInteger(Options.Scale)
        && Layout.Fragments.Items.Slice(1) is [{ Kind: FragmentKind.Fill, Content: null, Group: 0, Corners: 0, Blur: 0 } first, ..]
        && Colors.IsOpaque(first.Color) && first.Rect == SKRect.Create(Size);

    public void Paint(SKCanvas canvas, PaintMode mode)
    {
        if (!IsViewAlone && Layout.Body.PaintsFill)
        {
            Layout.PaintBackground(canvas, SKRect.Create(Covered), mode);
        }

        Layout.Paint(canvas, Origin.X, Origin.Y, IsViewAlone ? mode : mode | PaintMode.NoBody);
    }
}
