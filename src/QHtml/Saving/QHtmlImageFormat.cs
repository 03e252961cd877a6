namespace QHtml;

/// <summary>The kinds of file that a view can be saved as.</summary>
public enum QHtmlImageFormat
{
    /// <summary>PNG.</summary>
    Png,

    /// <summary>JPEG, over the theme's window colour. Its quality is 92 unless the options give another.</summary>
    Jpeg,

    /// <summary>WebP, which is lossless unless the options give a quality.</summary>
    WebP,

    /// <summary>SVG, with text as outlines and the plain text as its title.</summary>
    Svg,

    /// <summary>PDF: one page of the view's size, at 96 pixels to the inch.</summary>
    Pdf,
}
