using QHtml.Text;
using QHtml.Text.Fonts;

namespace QHtml;

/// <summary>
/// The fonts that views draw with: the library's own, which are asked first, and then the system's.
/// A library is immutable and thread-safe. Make one and share it, since it caches what it has looked up.
/// </summary>
public sealed class FontLibrary
{
    // Far past any length that a layout keeps, and small enough to round to an int.
    private const float LargestSize = 1 << 30;

    private readonly FaceSet _own;
    private readonly BoundedCache<TextFont> _fonts = new(512);
    private readonly BoundedCache<FaceChain> _chains = new(128);

    private FontLibrary(FontFace[] faces) => _own = new FaceSet(faces);

    /// <summary>The fonts installed on this machine, and no others.</summary>
    public static FontLibrary System { get; } = new([]);

    /// <summary>Loads TrueType or OpenType fonts, or collections of them. The first one's family becomes the default.</summary>
    /// <param name="paths">The .ttf, .otf or .ttc files. One over 1 MiB is mapped into memory: do not rewrite it while it is in use.</param>
    /// <exception cref="IOException">A file is missing or cannot be read.</exception>
    /// <exception cref="InvalidDataException">A file is not such a font.</exception>
    public static FontLibrary FromFiles(params string[] paths)
    {
        ArgumentNullException.ThrowIfNull(paths);
        NativeLibraries.Require();
        var faces = new List<FontFace>();
        foreach (var path in paths)
        {
            ArgumentException.ThrowIfNullOrEmpty(path, nameof(paths));
            faces.AddRange(FontFiles.Load(path));
        }

        return new FontLibrary(faces.ToArray());
    }

    /// <summary>Loads TrueType or OpenType fonts, or collections of them. The first one's family becomes the default.</summary>
    /// <param name="streams">Each is read from its position to its end, and left open.</param>
    /// <exception cref="InvalidDataException">A stream does not hold such a font.</exception>
    public static FontLibrary FromStreams(params Stream[] streams)
    {
        ArgumentNullException.ThrowIfNull(streams);
        NativeLibraries.Require();
        var faces = new List<FontFace>();
        for (var i = 0; i < streams.Length; i++)
        {
            ArgumentNullException.ThrowIfNull(streams[i], nameof(streams));
            faces.AddRange(FontFiles.Load(streams[i], $"The stream at index {i}"));
        }

        return new FontLibrary(faces.ToArray());
    }

    internal TextFont Resolve(in FontRequest request)
    {
        var style = FaceStyle.Wanted(request.Weight, request.Italic, request.IsWeightExact);
        var charSet = request.CharSet is >= 0 and <= byte.MaxValue ? request.CharSet : LanguageHint.DefaultCharSet;
        var size = request.PixelSize > 0 ? Math.Min(request.PixelSize, LargestSize) : 0;
        var look = (style.Key << 9) | (charSet << 1) | (request.TakesLookAlike ? 1 : 0);
        var sizeAndLook = ((long)BitConverter.SingleToInt32Bits(size) << 32) + look;
        var key = new CacheKey(request.Families, request.DefaultFamily, sizeAndLook, request.Language, request.Features, request.Declared);
        if (_fonts.Find(key) is { } font)
        {
            return font;
        }

        NativeLibraries.Require();
        var language = LanguageHint.OfTag(request.Language) ?? LanguageHint.OfCharSet(charSet);
        var chainKey = new CacheKey(request.Families, request.DefaultFamily, look, request.Language, null, request.Declared);
        var chain = _chains.Find(chainKey) ?? _chains.Add(chainKey, new FaceChain(_own, request, style, language));
        return _fonts.Add(key, new TextFont(chain, size, FontFeatures.Parse(request.Features)));
    }
}
