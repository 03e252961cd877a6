using QHtml.Building;
using QHtml.Cli.Checking;
using QHtml.Cli.Files;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Pipeline;
using QHtml.Saving;
using SkiaSharp;

namespace QHtml.Cli.Previews.Live;

/// <summary>Draws one view for a live preview. Whatever goes wrong becomes a mistake in the drawing.</summary>
internal static class Draughtsman
{
    private const int MostMistakes = 100;
    private const string RuntimeIds = "QH4";

    private static readonly string Error = DiagnosticPrinter.WordFor(Severity.Error);
    private static readonly string Hint = DiagnosticPrinter.WordFor(Severity.Hint);

    /// <param name="request">What to draw, and how.</param>
    /// <param name="files">Reads the markup and all that it uses.</param>
    /// <param name="isImported">Whether a view imports it.</param>
    /// <param name="markup">Stands in for the request's file.</param>
    public static Drawing Draw(PreviewRequest request, UsedFiles files, Func<bool> isImported, TextFile? markup = null)
    {
        try
        {
            markup ??= files.ReadOwn(request.File, request.Legacy);
            var values = request.Sample is { } sample && files.Exists(sample)
                ? DataFile.Parse(files.ReadOwn(sample, request.Legacy))
                : null;
            var places = new NodePlaces();
            using var preview = new Preview(request, markup, values, files, isImported, places);
            Placeholders.AddTo(preview);
            return Draw(preview, new BoxTracer(places), markup, request.Scale);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // One view must not take the others down with it.
            return Failed(failure.Message);
        }
    }

    public static Drawing Failed(string message) => new(null, IsStale: false, [new Mistake(Error, null, message)]);

    private static Drawing Draw(Preview preview, BoxTracer tracer, TextFile markup, float scale)
    {
        var view = preview.Document;
        var locator = new Locator(markup);
        using var layout = new ViewLayout();
        view.LayOut(layout, new Surroundings(view.Options), tracer);

        IEnumerable<MarkupDiagnostic> inMarkup =
            EncodingCheck.Find(markup.Text) is { } garbled ? [garbled] : preview.Bound.Diagnostics.Concat(preview.Misfits);
        var whileDrawing = layout.Diagnostics.Where(found => found.Id.StartsWith(RuntimeIds, StringComparison.Ordinal));
        var mistakes = inMarkup.Select(locator.Describe).Concat(whileDrawing.Select(locator.Describe))
            .Where(mistake => mistake.Severity != Hint)
            .OrderBy(mistake => mistake.Severity != Error)
            .Take(MostMistakes)
            .ToList();
        if (mistakes.Exists(mistake => mistake.Severity == Error))
        {
            return new Drawing(null, IsStale: false, mistakes);
        }

        var sheet = new Sheet(layout, preview.Bound.Template.Root, new QHtmlSaveOptions { Scale = scale });
        using var png = new MemoryStream();
        using (view.BeginPainting(layout))
        {
            ViewEncoder.Encode(sheet, png, QHtmlImageFormat.Png);
        }

        return new Drawing(Annotate(png.ToArray(), sheet, tracer.Traces, locator), IsStale: false, mistakes);
    }

    private static Picture Annotate(byte[] png, Sheet sheet, List<Trace> traces, Locator locator)
    {
        var places = traces.Select(trace => trace.Place).Distinct().ToList();
        var indexes = places.Select(KeyValuePair.Create).ToDictionary();
        var regions = traces.OrderByDescending(trace => trace.Area)
            .Select(trace => new Region(Flatten(trace.Corners, sheet.Origin), trace.IsBox, indexes[trace.Place]));
        return new Picture(png, sheet.Size.Width, sheet.Size.Height, [.. regions], [.. places.Select(locator.Locate)]);
    }

    private static float[] Flatten(SKPoint[] corners, SKPointI origin) =>
        [.. corners.SelectMany(corner => (float[])[MathF.Round(corner.X + origin.X, 1), MathF.Round(corner.Y + origin.Y, 1)])];
}
