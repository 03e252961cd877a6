using System.Globalization;
using System.Text;
using QHtml.Text.Fonts;

namespace QHtml.Text.Shaping;

/// <summary>
/// Picks the face for each grapheme of one text. The choice depends on that text alone, never on what was shaped before it,
/// so a picture is the same in every process and on every thread.
/// </summary>
internal ref struct FaceChooser(FaceChain faces, ReadOnlySpan<char> text)
{
    private const string EmojiLanguage = "und-Zsye";
    private const int GrinningFace = 0x1F600;
    private const int HanOne = 0x4E00;
    private const int HangulGa = 0xAC00;
    private const int HiraganaA = 0x3042;

    // The rare planes hold 200,000 characters that few machines have, and each miss takes the system a millisecond or so.
    private const int MostRareMisses = 64;
    private const int MostSearchesInGrapheme = 4;

    private readonly ReadOnlySpan<char> _text = text;
    private string? _hanLanguage;
    private bool _knowsHanLanguage;
    private int _rareMisses;

    /// <summary>Returns null where no face has the whole grapheme.</summary>
    /// <param name="grapheme">The grapheme.</param>
    /// <param name="neighbour">The face of the grapheme before, unless that is of another script.</param>
    public FontFace? Choose(ReadOnlySpan<char> grapheme, FontFace? neighbour)
    {
        Rune.DecodeFromUtf16(grapheme, out var first, out var length);
        if (length == grapheme.Length && Graphemes.IsInvisible(first))
        {
            return neighbour ?? faces.Main;
        }

        var presentation = Graphemes.PresentationOf(grapheme);
        if (Suits(faces.Main, grapheme, presentation))
        {
            return faces.Main;
        }

        // A word and its punctuation keep to one face, but a symbol does not turn to colour for following an emoji.
        neighbour = presentation != Presentation.Emoji && neighbour is { IsColor: false } ? neighbour : null;
        return Fallback(grapheme, presentation, neighbour)
            ?? (presentation == Presentation.Any ? null : Fallback(grapheme, Presentation.Any, neighbour));
    }

    private static bool Suits(FontFace? face, ReadOnlySpan<char> grapheme, Presentation presentation) =>
        face is not null
        && (presentation == Presentation.Any || face.IsColor == (presentation == Presentation.Emoji))
        && Graphemes.IsCovered(grapheme, face);

    private FontFace? Fallback(ReadOnlySpan<char> grapheme, Presentation presentation, FontFace? neighbour)
    {
        foreach (var face in faces.Preferred)
        {
            if (Suits(face, grapheme, presentation))
            {
                return face;
            }
        }

        return Suits(neighbour, grapheme, presentation) ? neighbour : FromSystem(grapheme, presentation);
    }

    private FontFace? FromSystem(ReadOnlySpan<char> grapheme, Presentation presentation)
    {
        Rune.DecodeFromUtf16(grapheme, out var first, out _);
        var isEmoji = presentation == Presentation.Emoji;
        var face = isEmoji ? SystemFonts.ForCharacter(GrinningFace, FaceStyle.Regular, EmojiLanguage) : EastAsianFace(first.Value);
        if (Suits(face, grapheme, presentation))
        {
            return face;
        }

        var searches = 0;
        foreach (var rune in grapheme.EnumerateRunes())
        {
            if (Graphemes.IsInvisible(rune))
            {
                continue;
            }

            face = isEmoji ? SystemFonts.ForCharacter(rune.Value, FaceStyle.Regular, EmojiLanguage) : Search(rune);
            if (Suits(face, grapheme, presentation))
            {
                return face;
            }

            if (++searches == MostSearchesInGrapheme)
            {
                break;
            }
        }

        // DirectWrite's list of fallbacks may leave out a script that the interface font has, as Wine's does Cyrillic.
        face = OperatingSystem.IsWindows() ? SystemFonts.Match(GenericFamilies.SansSerif, faces.Style) : null;
        return Suits(face, grapheme, presentation) ? face : null;
    }

    private FontFace? Search(Rune rune)
    {
        var category = Rune.GetUnicodeCategory(rune);
        var isRare = rune.Plane >= 2 || category is UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned;
        if (isRare && _rareMisses == MostRareMisses)
        {
            return null;
        }

        var face = SystemFonts.ForCharacter(rune.Value, faces.Style, faces.Language?.Tag);
        _rareMisses += isRare && face is null ? 1 : 0;
        return face;
    }

    /// <summary>One common character stands for the thousands of its script, which saves a search for each.</summary>
    private FontFace? EastAsianFace(int codePoint) => codePoint switch
    {
        (>= 0x1100 and <= 0x11FF) or (>= 0x3130 and <= 0x318F) or (>= 0xAC00 and <= 0xD7FF) =>
            SystemFonts.ForCharacter(HangulGa, faces.Style, "ko"),
        >= 0x3040 and <= 0x30FF => SystemFonts.ForCharacter(HiraganaA, faces.Style, HanLanguage()),
        (>= 0x2E80 and <= 0x9FFF) or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF00 and <= 0xFFEF) or (>= 0x20000 and <= 0x3FFFF) =>
            SystemFonts.ForCharacter(HanOne, faces.Style, HanLanguage()),
        _ => null,
    };

    /// <summary>Han characters differ by region. Without a hint, kana or Hangul in the same text tell which is meant.</summary>
    private string? HanLanguage()
    {
        if (!_knowsHanLanguage)
        {
            _knowsHanLanguage = true;
            var hinted = faces.Language is { PicksHanForms: true } language ? language.Tag : null;
            _hanLanguage = hinted ?? (Holds('\u3041', '\u30FA') ? "ja" : Holds('\uAC00', '\uD7A3') ? "ko" : null);
        }

        return _hanLanguage;
    }

    // The framework's ContainsAnyInRange allocates until it has been optimized.
    private readonly bool Holds(char first, char last)
    {
        foreach (var c in _text)
        {
            if (c >= first && c <= last)
            {
                return true;
            }
        }

        return false;
    }
}
