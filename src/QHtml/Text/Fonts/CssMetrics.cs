namespace QHtml.Text.Fonts;

/// <summary>A face's vertical measures as Chromium takes them: each of the first three is rounded to the nearest pixel.</summary>
internal readonly record struct CssMetrics(int Ascent, int Descent, int LineGap, float XHeight)
{
    /// <summary>What <c>line-height: normal</c> comes to.</summary>
    public int NormalLineHeight => Ascent + Descent + LineGap;
}
