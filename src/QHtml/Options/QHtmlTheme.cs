using QHtml.Primitives;
using SkiaSharp;

namespace QHtml;

/// <summary>The colours that system names such as WINDOW and HOTLIGHT stand for. A theme never changes.</summary>
public sealed class QHtmlTheme
{
    private readonly uint[] _colors;

    private QHtmlTheme(uint[] colors)
    {
        _colors = colors;
        IsDark = Colors.IsDark(colors[(int)QHtmlSystemColor.Window]);
    }

    /// <summary>Black text on white.</summary>
    public static QHtmlTheme Light { get; } = FromColumn(0);

    /// <summary>Light text on dark grey.</summary>
    public static QHtmlTheme Dark { get; } = FromColumn(1);

    /// <summary>Whether the window colour is dark.</summary>
    public bool IsDark { get; }

    /// <summary>By <see cref="QHtmlSystemColor"/>. Never change it.</summary>
    internal uint[] AllColors => _colors;

    /// <summary>The colour that a system name stands for.</summary>
    public SKColor this[QHtmlSystemColor name] => _colors[IndexOf(name)];

    /// <summary>A theme like this one but for one colour.</summary>
    public QHtmlTheme With(QHtmlSystemColor name, SKColor color)
    {
        uint[] colors = [.. _colors];
        colors[IndexOf(name)] = (uint)color;
        return new QHtmlTheme(colors);
    }

    internal uint Argb(QHtmlSystemColor name) => _colors[(int)name];

    private static QHtmlTheme FromColumn(int column)
    {
        uint[] lightAndDark =
        [
            0xFF696969, 0xFF101010, // ThreeDDarkShadow
            0xFFE3E3E3, 0xFF4A4A4A, // ThreeDLight
            0xFFB4B4B4, 0xFF5A5A5A, // ActiveBorder
            0xFF99B4D1, 0xFF2F4A68, // ActiveCaption
            0xFFABABAB, 0xFF3A3A3A, // AppWorkspace
            0xFF000000, 0xFF101010, // Desktop
            0xFFF0F0F0, 0xFF333333, // ButtonFace
            0xFFFFFFFF, 0xFF5E5E5E, // ButtonHighlight
            0xFFA0A0A0, 0xFF181818, // ButtonShadow
            0xFF000000, 0xFFF2F2F2, // ButtonText
            0xFF000000, 0xFFF2F2F2, // CaptionText
            0xFFB9D1EA, 0xFF3E5F85, // GradientActiveCaption
            0xFFD7E4F2, 0xFF444C56, // GradientInactiveCaption
            0xFF6D6D6D, 0xFFA0A0A0, // GrayText
            0xFF0078D7, 0xFF2468B4, // Highlight
            0xFFFFFFFF, 0xFFFFFFFF, // HighlightText
            0xFF0066CC, 0xFF6CB6FF, // HotLight
            0xFFF4F7FC, 0xFF3C3F44, // InactiveBorder
            0xFFBFCDDB, 0xFF373E47, // InactiveCaption
            0xFF000000, 0xFFBEBEBE, // InactiveCaptionText
            0xFFFFFFE1, 0xFF3B3A2C, // InfoBackground
            0xFF000000, 0xFFF2F2F2, // InfoText
            0xFFF0F0F0, 0xFF2C2C2C, // Menu
            0xFF000000, 0xFFF2F2F2, // MenuText
            0xFFC8C8C8, 0xFF505050, // ScrollBar
            0xFFFFFFFF, 0xFF202020, // Window
            0xFF646464, 0xFF8A8A8A, // WindowFrame
            0xFF000000, 0xFFF2F2F2, // WindowText
        ];
        var colors = new uint[lightAndDark.Length / 2];
        for (var i = 0; i < colors.Length; i++)
        {
            colors[i] = lightAndDark[(i * 2) + column];
        }

        return new QHtmlTheme(colors);
    }

    private int IndexOf(QHtmlSystemColor name) => (uint)name < (uint)_colors.Length
        ? (int)name
        : throw new ArgumentOutOfRangeException(nameof(name), name, "That is no system colour.");
}
