using QHtml.Images;
using QHtml.Language.Pictures;
using QHtml.Resources;
using QHtml.Svg.Drawing;

namespace QHtml.Svg.Reading;

/// <summary>Holds the pictures inside an SVG to the rules of any other picture, before the library sees them.</summary>
/// <param name="budget">Shared by all the bitmaps of the file.</param>
/// <param name="depth">How many SVG pictures lie around these.</param>
/// <param name="omissions">Told of each that cannot be drawn.</param>
internal sealed class EmbeddedImages(PixelBudget budget, int depth, Omissions omissions)
{
    private readonly Dictionary<string, long> _approved = [];
    private long _elements;

    /// <summary>Each address that was handed out, with the number of elements that it stands for.</summary>
    public IReadOnlyDictionary<string, long> Approved => _approved;

    /// <summary>The address to draw in place of a data address, or null.</summary>
    public string? Approve(string address)
    {
        try
        {
            var file = DataAddress.Decode(address, out var fault) ?? throw new ContentException(ProblemKind.Unreadable, fault!);
            var signature = PictureSignature.Of(file);
            return signature.Format switch
            {
                PictureFormat.Bitmap => ApproveBitmap(file),
                PictureFormat.Svg => ApproveSvg(file),
                _ => throw new ContentException(ProblemKind.Unsupported, signature.Refusal ?? "is an icon or a metafile"),
            };
        }
        catch (ContentException error) when (error.Kind != ProblemKind.TooLarge)
        {
            omissions.Add($"a picture in it that {error.Message.Split(". ")[0]}");
            return null;
        }
    }

    private string ApproveBitmap(byte[] file)
    {
        var picture = BitmapDecoder.DecodePicture(file, budget);
        picture.Image.Dispose();
        return Keep(picture.Encoded?.MediaType ?? "image/bmp", picture.Encoded is { } mended ? mended.Bytes.Span : file, elements: 1);
    }

    private string ApproveSvg(byte[] file)
    {
        if (depth >= SvgLimits.PictureDepth)
        {
            throw SvgLimits.Past($"nests SVG pictures deeper than the limit of {SvgLimits.PictureDepth}");
        }

        var source = SvgReader.Read(file, budget, depth + 1);
        if (source.Omissions is { } inner)
        {
            omissions.Add(inner);
        }

        // The library will read it again by itself, where nothing counts or guards, so it must pass here first.
        var trial = SvgRecorder.Record(source, PictureLook.Default.CurrentColor);
        trial.Drawing.Dispose();
        return trial.IsSelfContained
            ? Keep("image/svg+xml", source.Xml, trial.Elements)
            : throw new ContentException(ProblemKind.Refused, "names another file");
    }

    private string Keep(string mediaType, ReadOnlySpan<byte> file, long elements)
    {
        var address = $"data:{mediaType};base64,{Convert.ToBase64String(file)}";
        _approved[address] = elements;
        if ((_elements += elements) > SvgLimits.Elements)
        {
            throw SvgLimits.TooManyElements();
        }

        return address;
    }
}
