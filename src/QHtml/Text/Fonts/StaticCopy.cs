using HarfBuzzSharp;
using SkiaSharp;
using static QHtml.Text.Fonts.HarfBuzzApi;

namespace QHtml.Text.Fonts;

/// <summary>Fixes a variable font at one place on its axes. The copy is only for drawing, and its glyphs keep their numbers.</summary>
internal static unsafe class StaticCopy
{
    private static readonly string[] s_shapingTables = ["GSUB", "GPOS", "GDEF", "BASE", "JSTF", "MATH", "kern", "morx", "kerx"];

    /// <summary>Returns null where HarfBuzz cannot do it.</summary>
    public static SKData? Of(FontProgram program, FontAxes axes, float[] place)
    {
        var input = CreateSubsetInput();
        if (input == 0)
        {
            return null;
        }

        try
        {
            KeepAllGlyphs(input);
            for (var i = 0; i < place.Length; i++)
            {
                if (PinAxis(input, program.Face.Handle, axes.TagAt(i), place[i]) == 0)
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

    private static void KeepAllGlyphs(nint input)
    {
        SetOptions(
            input,
            SubsetOptions.RetainGlyphIds | SubsetOptions.NoHinting | SubsetOptions.KeepMissingGlyphOutline | SubsetOptions.NoLayoutClosure);
        foreach (var table in s_shapingTables)
        {
            Add(GetSet(input, SubsetSet.DroppedTables), Tag.Parse(table));
        }

        Invert(GetSet(input, SubsetSet.Glyphs));
        Invert(GetSet(input, SubsetSet.Characters));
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
