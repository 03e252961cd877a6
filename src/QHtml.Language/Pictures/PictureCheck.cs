using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;

namespace QHtml.Language.Pictures;

/// <summary>Tells the build and the qhtml tool of pictures that would not be drawn. At run time the view itself reports them.</summary>
internal static class PictureCheck
{
    // Not among Rules.All, because the text alone cannot break them.
    public static readonly Rule NoPicture = new("QH1050", Severity.Warning, "A file is no picture that can be read");
    public static readonly Rule NeedsSvgPackage = new("QH1051", Severity.Warning, "SVG needs the package QHtml.Svg");

    /// <param name="document">The markup.</param>
    /// <param name="signatureOf">Is asked with the name of a picture to embed. Null where nothing is known against it.</param>
    /// <param name="drawsSvg">Whether the project has QHtml.Svg.</param>
    public static IEnumerable<MarkupDiagnostic> Find(BoundDocument document, Func<string, PictureSignature?> signatureOf, bool drawsSvg)
    {
        foreach (var mention in document.Files.Where(mention => mention.IsPicture))
        {
            var signature = SignatureOf(mention, signatureOf);
            var lacksPackage = signature?.Format == PictureFormat.Svg && !drawsSvg;
            var rule = lacksPackage ? NeedsSvgPackage : NoPicture;
            var why = lacksPackage ? PictureSignature.NeedsSvgPackage : signature?.Refusal;
            if (why is not null && !document.DisabledIds.Contains(rule.Id))
            {
                var name = Reporter.Shorten(DataAddress.Shorten(mention.Path));
                yield return new(rule, mention.Span, $"'{name}' {why}.") { File = mention.File };
            }
        }
    }

    private static PictureSignature? SignatureOf(FileMention mention, Func<string, PictureSignature?> signatureOf)
    {
        if (DataAddress.Is(mention.Path))
        {
            return DataAddress.Decode(mention.Path, out var fault) is { } file ? PictureSignature.Of(file) : new(PictureFormat.None, fault);
        }

        if (mention.Embed)
        {
            return signatureOf(mention.Path);
        }

        // The file is found at run time, so there is only its name to go by.
        var extension = mention.Path.Substring(mention.Path.LastIndexOf('.') + 1).ToLowerInvariant();
        return extension is "svg" or "svgz" ? new(PictureFormat.Svg) : null;
    }
}
