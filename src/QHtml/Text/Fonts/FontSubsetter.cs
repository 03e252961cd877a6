using HarfBuzzSharp;
using SkiaSharp;
using static QHtml.Text.Fonts.HarfBuzzApi;

namespace QHtml.Text.Fonts;

/// <summary>Makes fonts that are only for drawing: glyphs keep their numbers, and the tables for shaping and hinting are gone.</summary>
internal static unsafe class FontSubsetter
{
    private static readonly string[] s_shapingTables = ["GSUB", "GPOS", "GDEF", "BASE", "JSTF", "MATH", "kern", "morx", "kerx"];

    /// <summary>Returns null where HarfBuzz cannot cut the font.</summary>
    /// <param name="program">The font.</param>
    /// <param name="place">Where on its axes a variable font is fixed; or null.</param>
    /// <param name="glyphs">The glyphs to keep, or null for all.</param>
    public static SKData? Cut(FontProgram program, float[]? place, IEnumerable<ushort>? glyphs)
    {
        var input = CreateSubsetInput();
        if (input == 0)
        {
            return null;
        }

        try
        {
            Choose(input, glyphs);
            for (var i = 0; i < place?.Length; i++)
            {
                if (PinAxis(input, program.Face.Handle, program.Axes!.TagAt(i), place[i]) == 0)
                {
                    return null;
                }
            }

            return TakeBytes(Subset(program.Face.Handle, input));
        }
        finally
        {
            DestroySubsetInput(input);
            GC.KeepAlive(program);
        }
    }

    private static void Choose(nint input, IEnumerable<ushort>? glyphs)
    {
        SetOptions(
            input,
            SubsetOptions.RetainGlyphIds | SubsetOptions.NoHinting | SubsetOptions.KeepMissingGlyphOutline | SubsetOptions.NoLayoutClosure);
        foreach (var table in s_shapingTables)
        {
            Add(GetSet(input, SubsetSet.DroppedTables), Tag.Parse(table));
        }

        var kept = GetSet(input, SubsetSet.Glyphs);
        if (glyphs is null)
        {
            Invert(kept);
            Invert(GetSet(input, SubsetSet.Characters));
            return;
        }

        foreach (var glyph in glyphs)
        {
            Add(kept, glyph);
        }
    }

    private static SKData? TakeBytes(nint face)
    {
        if (face == 0)
        {
            return null;
        }

        var blob = ReferenceBlob(face);
        uint length;
        var bytes = GetData(blob, &length);
        var data = length == 0 ? null : SKData.CreateCopy(new ReadOnlySpan<byte>(bytes, (int)length));
        DestroyBlob(blob);
        DestroyFace(face);
        return data;
    }
}
