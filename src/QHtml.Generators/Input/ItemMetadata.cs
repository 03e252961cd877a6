using QHtml.Language.Pictures;

namespace QHtml.Generators.Input;

/// <summary>What the MSBuild task tells the generator of each markup file. QHtml.props makes these names visible.</summary>
internal static class ItemMetadata
{
    public const string Namespace = "Namespace";
    public const string ClassName = "ClassName";
    public const string Accessibility = "Accessibility";

    /// <summary>The project's RootNamespace, which as a property would be cut at a number sign.</summary>
    public const string RootNamespace = "QHtmlRootNamespace";

    /// <summary>Where the file shows in the project: its Link, or its relative path.</summary>
    public const string ProjectPath = "QHtmlProjectPath";

    /// <summary>Where the file really is, relative to the project.</summary>
    public const string Folder = "QHtmlFolder";

    /// <summary>The files that the markup names and the task did not find, as the markup spells them.</summary>
    public const string MissingFiles = "QHtmlMissingFiles";

    /// <summary>The pictures that the markup names which are SVG, or cannot be read.</summary>
    public const string OddPictures = "QHtmlOddPictures";

    /// <summary>True for a file that is no item of the project's, and is there only because markup imports it.</summary>
    public const string IsOnlyImported = "QHtmlIsOnlyImported";

    private const char ListSeparator = '|';
    private const string SvgMark = "svg";

    // Values travel in an .editorconfig file, where a semicolon or a number sign starts a comment.
    public static string Encode(string value) => Uri.EscapeDataString(value);

    public static string Decode(string value) => Uri.UnescapeDataString(value);

    public static string EncodeList(IEnumerable<string> values) => string.Join(ListSeparator.ToString(), values.Select(Encode));

    public static IEnumerable<string> DecodeList(string value) =>
        value.Split([ListSeparator], StringSplitOptions.RemoveEmptyEntries).Select(Decode);

    /// <summary>A list of pairs: a name, and why it cannot be read or else that it is SVG.</summary>
    public static string EncodePictures(IEnumerable<string> names, Func<string, PictureSignature?> signatureOf) =>
        EncodeList(names.SelectMany(name => signatureOf(name) switch
        {
            { Format: PictureFormat.Svg } => [name, SvgMark],
            { Refusal: { } refusal } => [name, refusal],
            _ => Array.Empty<string>(),
        }));

    public static PictureSignature? FindPicture(string encoded, string name)
    {
        var list = DecodeList(encoded).ToList();
        for (var i = 0; i + 1 < list.Count; i += 2)
        {
            if (list[i] == name)
            {
                return list[i + 1] == SvgMark ? new(PictureFormat.Svg) : new(PictureFormat.None, list[i + 1]);
            }
        }

        return null;
    }
}
