using System.Runtime.CompilerServices;
using Svg;

namespace QHtml.Svg.Drawing;

/// <summary>Reads a property as the library will. Its public way misses what a style sheet says of <c>mask</c> and of markers.</summary>
internal static class OwnStyle
{
    private static bool s_isCascadeHidden;

    /// <summary>What the element itself says, by attribute or by CSS; empty if nothing.</summary>
    public static string Of(SvgElement element, string property)
    {
        try
        {
            if (!s_isCascadeHidden)
            {
                return TryGetOwnCascadedStyleValue(element, property, out var cascaded) ? cascaded : "";
            }
        }
        catch (MissingMethodException)
        {
            // A program may bring a later version of the library.
            s_isCascadeHidden = true;
        }

        return element.TryGetAttribute(property, out var value) ? value ?? "" : "";
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern bool TryGetOwnCascadedStyleValue(SvgElement element, string propertyName, out string value);
}
