using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Images;
using QHtml.Language.Templates;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Writes the content of a picture, a DOC or a control.</summary>
internal static class ReplacedWriter
{
    public static void Write(FragmentWriter writer, PartWriter parts, Box box, Replaced replaced)
    {
        if (box.Text.IsHidden)
        {
            return;
        }

        var area = BoxShape.Of(box).AreaOf(BoxArea.ContentBox);
        var bounds = BoxShape.Whole(area.Rect);
        switch (replaced.Content)
        {
            case QHtmlControl asked:
                var control = asked.At(bounds, box.Index);
                parts.Add(box, area, control);
                if (area.HasArea && control.StandIn() is { } standIn)
                {
                    writer.Add(FragmentKind.Doc, area.Rect).Content = standIn.At(bounds);
                }

                break;
            case DocRequest asked when area.HasArea:
                var doc = asked.At(bounds);
                parts.Add(box, area, doc);
                writer.Add(FragmentKind.Doc, area.Rect).Content = doc;
                break;
            case Picture picture when area.HasArea:
                WritePicture(writer, box, picture, area, replaced.TextColor);
                break;
        }
    }

    /// <summary>Cuts what follows to the room for a missing picture's ALT. False where there is none.</summary>
    public static bool EnterAlt(FragmentWriter writer, Box box)
    {
        var room = SKRect.Inflate(BoxShape.Of(box).Content, -Replaced.AltInset, -Replaced.AltInset);
        var hasRoom = room.Width > 0 && room.Height > 0;
        if (hasRoom)
        {
            writer.EnterClip(room, default);
        }

        return hasRoom;
    }

    private static void WritePicture(FragmentWriter writer, Box box, Picture picture, in Outline area, uint textColor)
    {
        var place = PictureFit.Object(box.Paint, picture.Size, area.Rect);
        if (place.Width <= 0 || place.Height <= 0)
        {
            return;
        }

        // The box's own clip has cut it to the corners of the padding.
        var hasPadding = box.Geometry.Inset != box.BorderWidths;
        if (!area.Rect.Contains(place) || (hasPadding && !area.Corners.IsSquare))
        {
            writer.EnterClip(area.Rect, hasPadding ? area.Corners : default);
        }

        ref var fragment = ref writer.Add(FragmentKind.Picture, place, textColor);
        fragment.Content = picture;
        fragment.IsPixelated = box.Text.IsPixelated;
    }
}
