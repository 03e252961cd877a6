using HarfBuzzSharp;
using SkiaSharp;

namespace QHtml.Text.Fonts;

/// <summary>The axes of a variable font, and the place on them that gives a weight and a slant.</summary>
internal sealed unsafe class FontAxes
{
    private const uint WeightTag = 0x77676874; // wght
    private const uint WidthTag = 0x77647468; // wdth
    private const uint ItalicTag = 0x6974616C; // ital
    private const uint SlantTag = 0x736C6E74; // slnt
    private const int MostAxes = 64;

    // CSS's oblique. The axis counts a lean to the right as negative.
    private const float ObliqueAngle = -14;

    // Apple's fonts from before OpenType had variations count weight from 1, and not from 400.
    private const float LeastUsualWeight = 10;

    private readonly HarfBuzzApi.Axis[] _axes;
    private readonly FaceStyle _openedStyle;
    private readonly int _weight;
    private readonly int _italic;
    private readonly int _slant;

    private FontAxes(HarfBuzzApi.Axis[] axes, float[] opened, FaceStyle openedStyle)
    {
        _axes = axes;
        _openedStyle = openedStyle;
        Opened = opened;
        _weight = Array.FindIndex(axes, axis => axis.Tag == WeightTag && axis.Most >= LeastUsualWeight);
        _italic = Array.FindIndex(axes, axis => axis.Tag == ItalicTag);
        _slant = Array.FindIndex(axes, axis => axis.Tag == SlantTag);
    }

    /// <summary>The place of the typeface that Skia opened: the font's default, or the named instance that the system picked.</summary>
    public float[] Opened { get; }

    private bool IsItalicByDesign => _openedStyle.Italic && !Leans(Opened);

    /// <summary>Returns null for a font that does not vary.</summary>
    public static FontAxes? Read(Face face, SKTypeface typeface, FaceStyle style)
    {
        var count = (uint)MostAxes;
        var found = stackalloc HarfBuzzApi.Axis[MostAxes];
        if (HarfBuzzApi.GetAxes(face.Handle, 0, &count, found) is 0 or > MostAxes)
        {
            return null;
        }

        var axes = new Span<HarfBuzzApi.Axis>(found, (int)count).ToArray();
        using var font = new Font(face);
        var named = HarfBuzzApi.GetCoordinates(font.Handle, &count);
        var opened = count == axes.Length
            ? new Span<float>(named, axes.Length).ToArray()
            : Array.ConvertAll(axes, axis => Guess(axis, typeface));
        return new FontAxes(axes, opened, style);
    }

    public static void Apply(Font font, float[] place)
    {
        fixed (float* coordinates = place)
        {
            HarfBuzzApi.SetCoordinates(font.Handle, coordinates, (uint)place.Length);
        }
    }

    public uint TagAt(int index) => _axes[index].Tag;

    /// <summary>The place nearest a style. Other axes stay where they were opened.</summary>
    public float[] PlaceOf(int weight, bool italic)
    {
        var place = new float[Opened.Length];
        Move(place, weight, italic);
        return place;
    }

    public FaceStyle StyleNearest(FaceStyle wanted)
    {
        Span<float> place = stackalloc float[Opened.Length];
        Move(place, wanted.AxisWeight, wanted.Italic);
        return StyleAt(place);
    }

    public FaceStyle StyleAt(ReadOnlySpan<float> place) =>
        new(_weight < 0 ? _openedStyle.Weight : (int)MathF.Round(place[_weight]), IsItalicByDesign || Leans(place));

    // Windows and macOS open a named instance without saying which, but its weight and width tell.
    private static float Guess(HarfBuzzApi.Axis axis, SKTypeface typeface)
    {
        ReadOnlySpan<float> percentOfWidthClass = [50, 62.5f, 75, 87.5f, 100, 112.5f, 125, 150, 200];
        var value = axis.Tag switch
        {
            _ when OperatingSystem.IsLinux() => axis.Default,
            WeightTag when axis.Most >= LeastUsualWeight => typeface.FontWeight,
            WidthTag when typeface.FontWidth != FaceStyle.NormalWidth => percentOfWidthClass[Math.Clamp(typeface.FontWidth, 1, 9) - 1],
            ItalicTag when typeface.IsItalic => 1,
            SlantTag when typeface.IsItalic => ObliqueAngle,
            _ => axis.Default,
        };
        return Within(axis, value);
    }

    private static float Within(HarfBuzzApi.Axis axis, float value) => Math.Max(axis.Least, Math.Min(value, axis.Most));

    private bool Leans(ReadOnlySpan<float> place) => (_italic >= 0 && place[_italic] >= 0.5f) || (_slant >= 0 && place[_slant] < 0);

    private void Move(Span<float> place, int weight, bool italic)
    {
        Opened.CopyTo(place);
        Set(place, _weight, weight);
        Set(place, _italic, italic ? 1 : 0);
        if (_italic < 0 && !IsItalicByDesign)
        {
            Set(place, _slant, italic ? ObliqueAngle : 0);
        }
    }

    private void Set(Span<float> place, int index, float value)
    {
        if (index >= 0)
        {
            place[index] = Within(_axes[index], value);
        }
    }
}
