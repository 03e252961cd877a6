using QHtml.Language.Binding;
using SkiaSharp;

namespace QHtml.Cli.Previews;

/// <summary>Stands in for the program: answers a document's callbacks with labels.</summary>
internal sealed class Placeholders
{
    private const int Padding = 3;

    private readonly QHtmlOptions _labelOptions;
    private readonly HashSet<(CallbackKind, string)> _sized;

    private Placeholders(Preview preview)
    {
        _labelOptions = preview.Document.Options with { Background = QHtmlBackground.Never, FontSize = 8 };
        _sized = [.. preview.Bound.Callbacks.Where(callback => callback.HasSize).Select(callback => (callback.Kind, callback.Key))];
    }

    public static void AddTo(Preview preview)
    {
        var (self, document) = (new Placeholders(preview), preview.Document);
        document.TextRequested += (_, asked) => asked.Text = $"[{asked.Request.Name ?? FormattableString.Invariant($"TXT {asked.Request.Id}")}]";
        document.MeasuringDoc += (_, asked) =>
            asked.Size = self.Measure((CallbackKind.Doc, asked.Doc.Callback), LabelOf(asked.Doc), asked.Size);
        document.MeasuringControl += (_, asked) =>
            asked.Size = self.Measure((CallbackKind.Control, asked.Control.Callback), LabelOf(asked.Control), asked.Size);
        document.ControlLabel = LabelOf;
        document.DrawingDoc += (_, asked) => self.Draw(asked.Canvas, asked.Bounds, LabelOf(asked.Doc));
    }

    private static string LabelOf(DocRequest doc) => doc.Name ?? "DOC";

    private static string LabelOf(QHtmlControl control) => control.Name.Length > 0 ? control.Name : FormattableString.Invariant($"Control {control.Id}");

    private QHtmlDocument Label(string text)
    {
        var label = QHtmlDocument.Parse("<param name=Text>{Text}");
        label.SetValue("Text", text);
        (label.Options, label.MaxLines) = (_labelOptions, 1);
        return label;
    }

    // A side that the tag leaves to the measure callback would otherwise be zero, and show nothing.
    private SKSizeI Measure((CallbackKind, string) callback, string text, SKSizeI size)
    {
        if (_sized.Contains(callback))
        {
            return size;
        }

        using var label = Label(text);
        return new(size.Width > 0 ? size.Width : label.Size.Width + (2 * Padding), size.Height > 0 ? size.Height : label.Size.Height + (2 * Padding));
    }

    private void Draw(SKCanvas canvas, SKRect bounds, string text)
    {
        // The tag's own fill shows through, and the label still reads over any colour.
        var theme = _labelOptions.Theme;
        using var paint = new SKPaint { Color = theme[QHtmlSystemColor.ButtonFace].WithAlpha(0xB0) };
        canvas.DrawRect(bounds, paint);
        (paint.Color, paint.Style, paint.StrokeWidth) = (theme[QHtmlSystemColor.GrayText], SKPaintStyle.Stroke, 1);
        canvas.DrawRect(SKRect.Inflate(bounds, -0.5f, -0.5f), paint);

        using var label = Label(text);
        label.MaxWidth = Math.Max(0, (int)bounds.Width - 2);
        label.Draw(canvas, MathF.Floor(bounds.MidX - (label.Size.Width / 2f)), MathF.Floor(bounds.MidY - (label.Size.Height / 2f)));
    }
}
