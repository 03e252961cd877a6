using QHtml.Hosting;
using SkiaSharp;

namespace QHtml.Hosts;

/// <summary>The facts of one layout. Its rectangles start at the top left of all the room that the view takes.</summary>
internal sealed class Snapshot
{
    // Enough for italics, accents and shadows. What markup has moved far outside the view is not worth the view's own room.
    private const int MostOverhang = 96;
    private const int MostOverhangInLittleRoom = 16;

    private Snapshot(HostedView hosted, QHtmlView view, in Surroundings surroundings, QHtmlTheme theme)
    {
        View = view;
        Surroundings = surroundings;
        Theme = theme;
        Links = hosted.Links;
        Controls = hosted.Controls;
        Diagnostics = hosted.Diagnostics;
        IsRightToLeft = hosted.IsRightToLeft;

        var margins = hosted.Margins;
        var box = SKRectI.Create(hosted.SizeWithMargins);
        var ink = hosted.InkBounds;
        ink.Offset(margins.Left, margins.Top);
        ink = ink.Width > 0 && ink.Height > 0 ? SKRectI.Union(box, ink) : box;
        var taken = surroundings.KeepsInkInside ? Nearby(ink, box, surroundings.Room) : box;
        ink.Offset(-taken.Left, -taken.Top);

        Size = taken.Size;
        Ink = ink;
        MarginOrigin = new SKPointI(-taken.Left, -taken.Top);
        ViewOrigin = MarginOrigin + new SKPointI(margins.Left, margins.Top);
    }

    public QHtmlView View { get; }

    public Surroundings Surroundings { get; }

    public QHtmlTheme Theme { get; }

    public IReadOnlyList<QHtmlLink> Links { get; }

    public IReadOnlyList<QHtmlControl> Controls { get; }

    public IReadOnlyList<QHtmlDiagnostic> Diagnostics { get; }

    public bool IsRightToLeft { get; }

    /// <summary>With BODY's margins, and with the overhang where that is kept inside.</summary>
    public SKSizeI Size { get; }

    /// <summary>The view with its margins, and all that it paints past them.</summary>
    public SKRectI Ink { get; }

    /// <summary>The top left of BODY's margins.</summary>
    public SKPointI MarginOrigin { get; }

    /// <summary>The point from which the view measures its links and controls.</summary>
    public SKPointI ViewOrigin { get; }

    public static Snapshot Take(HostedView hosted, QHtmlView view, in Surroundings surroundings)
    {
        var options = surroundings.OptionsOf(view);
        hosted.LayOut(options, surroundings.Room);
        var snapshot = new Snapshot(hosted, view, surroundings, options.Theme);
        var overhang = snapshot.Size.Width - hosted.SizeWithMargins.Width;
        if (overhang > 0 && surroundings.Room is { } room && snapshot.Size.Width > room)
        {
            hosted.LayOut(options, Math.Max(0, room - overhang));
            return new Snapshot(hosted, view, surroundings, options.Theme);
        }

        return snapshot;
    }

    /// <summary>Whether the layout holds for the width that a panel finally gives, which may not be the one that it offered.</summary>
    public bool Suits(double width) => Surroundings.RoomIn(width) == Surroundings.Room || Math.Abs(width - Size.Width) < 1;

    // A side gets at most a quarter of the room, so that a wide shadow does not squeeze the text.
    private static SKRectI Nearby(SKRectI ink, SKRectI box, int? room)
    {
        var most = Math.Clamp((room ?? int.MaxValue) / 4, MostOverhangInLittleRoom, MostOverhang);
        return SKRectI.Intersect(ink, SKRectI.Inflate(box, most, most));
    }
}
