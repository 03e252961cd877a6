using QHtml.Resources;
using QHtml.Svg.Reading;
using Svg;
using Svg.Skia;

namespace QHtml.Svg.Drawing;

/// <summary>Has Svg.Skia turn a source into a Skia recording, within the limits.</summary>
internal static class SvgRecorder
{
    private const int BytesInOperation = 200;

    public static SvgRecording Record(SvgSource source, uint currentColor, bool isPrinted = false)
    {
        try
        {
            return StackRoom.Run(() => Compile(source, currentColor, isPrinted));
        }
        catch (Exception error) when (error is not (ContentException or OutOfMemoryException))
        {
            // The library throws many kinds of exception at bad values, and their messages can quote the whole value.
            throw new ContentException(ProblemKind.Unreadable, $"has SVG that cannot be drawn ({error.GetType().Name})");
        }
    }

    private static SvgRecording Compile(SvgSource source, uint currentColor, bool isPrinted)
    {
        var document = Parse(source, currentColor);
        var references = document.References;
        var expansion = new Expansion(document, source.Images);
        var elements = expansion.Check();
        references.StartCounting(expansion);
        var settings = new SKSvgSettings { EnableBrokenImagePlaceholders = false, EnableTextSelectionRendering = false };
        settings.TypefaceProviders?.Add(new LookAlikeFonts());
        var skia = new SkiaModel(settings);
        var model = SvgSceneRuntime.CreateModel(document, new SkiaSvgAssetLoader(skia));
        if (references.Refusal is { } refusal)
        {
            throw refusal;
        }

        model ??= new(ShimSkiaSharp.SKRect.Create(0, 0, source.Frame.Size.Width, source.Frame.Size.Height), []);
        var work = ModelWork.Check(model, skia, source.Frame.Size);
        if (isPrinted)
        {
            model = new PrintedForm(skia).Of(model);
            work = ModelWork.Check(model, skia, source.Frame.Size);
        }

        var bytes = (work.Operations * BytesInOperation) + source.Xml.Length + (4 * source.Pixels);
        var drawing = work.HasPatterns ? new SmoothPatterns(skia).Record(model) : skia.ToSKPicture(model)!;
        return new(drawing, bytes)
        {
            Elements = elements,
            IsSelfContained = references.IsSelfContained,
            IsPlain = work.IsPlain,
            NeedsPrintedForm = work.NeedsPrintedForm,
        };
    }

    private static GuardedDocument Parse(SvgSource source, uint currentColor)
    {
        var options = new SvgDocumentLoadOptions
        {
            ProcessingMode = SvgProcessingMode.SecureStatic,
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        };
        using var xml = new MemoryStream(source.Xml, writable: false);
        var document = SvgDocumentCompatibilityLoader.Open<GuardedDocument>(
            xml, new SvgOptions(), baseUri: null, options, captureCompatibilityStyleState: false, loadLinkedStylesheets: false);
        document.X = 0;
        document.Y = 0;
        document.Width = source.Frame.Size.Width;
        document.Height = source.Frame.Size.Height;
        if (!SvgSource.IsOwnColor(OwnStyle.Of(document, "color")))
        {
            document.Color = new SvgColourServer(System.Drawing.Color.FromArgb((int)currentColor));
        }

        return document;
    }
}
