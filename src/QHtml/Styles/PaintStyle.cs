using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>The part of a style that changes pixels and moves no box.</summary>
internal sealed class PaintStyle
{
    public static readonly PaintStyle Default = new();

    public StyleColor BackgroundColor;

    /// <summary>Whether a colour was given, even <c>transparent</c>. On BODY it then takes the place of the window's.</summary>
    public bool HasBackgroundColor;

    /// <summary>What <see cref="BackgroundColor"/> is clipped to.</summary>
    public BoxArea BackgroundClip;

    /// <summary>The first is on top. Layers of <c>none</c> are left out.</summary>
    public BackgroundLayer[] Backgrounds = [];

    public LengthPair TopLeftRadius;
    public LengthPair TopRightRadius;
    public LengthPair BottomRightRadius;
    public LengthPair BottomLeftRadius;

    /// <summary>The first is on top.</summary>
    public Shadow[] Shadows = [];

    /// <summary>From 0 to 1.</summary>
    public float Opacity = 1;

    /// <summary>Null is <c>none</c>.</summary>
    public Transform? Transform;

    public LengthPair TransformOrigin = LengthPair.Center;
    public ObjectFit ObjectFit;
    public LengthPair ObjectPosition = LengthPair.Center;

    public bool HasRadius =>
        TopLeftRadius != default || TopRightRadius != default || BottomRightRadius != default || BottomLeftRadius != default;

    public PaintStyle Copy() => (PaintStyle)MemberwiseClone();
}
