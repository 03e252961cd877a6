using QHtml.Images;
using QHtml.Styles;

namespace QHtml.Boxes;

/// <summary>A background with its pictures loaded. The default is none.</summary>
/// <param name="Paint">Its colour and its layers.</param>
/// <param name="Pictures">The picture of each layer, where it has one that loads.</param>
/// <param name="Ink">What an automatic colour is.</param>
/// <param name="IsPixelated">Whether its pictures' pixels are drawn as squares.</param>
internal readonly record struct Background(PaintStyle? Paint, Picture?[]? Pictures, uint Ink, bool IsPixelated = false)
{
    /// <summary>What <c>currentColor</c> is in its pictures.</summary>
    public uint TextColor { get; init; }

    public static Background Of(Box box) =>
        new(box.Paint, box.Details?.Backgrounds, box.Content.Ink, box.Text.IsPixelated) { TextColor = box.Details?.TextColor ?? 0 };
}

/// <summary>BODY's background, which may be painted over its margins or over any other rectangle.</summary>
/// <param name="Color">The options' or the theme's, where BODY has no colour.</param>
/// <param name="Defaults">The options' gradient and picture.</param>
/// <param name="Own">What BODY itself has.</param>
internal readonly record struct BodyBackground(uint Color, Background Defaults, Background Own);
