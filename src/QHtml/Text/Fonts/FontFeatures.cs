using System.Globalization;
using HarfBuzzSharp;

namespace QHtml.Text.Fonts;

/// <summary>The OpenType features that text is shaped with, beyond its script's own.</summary>
internal sealed class FontFeatures
{
    private const int TagLength = 4;
    private const int MostFeatures = 64;

    private FontFeatures(Feature[] settings) => Settings = settings;

    public Feature[] Settings { get; }

    /// <summary>Reads a list such as <c>tnum,liga=0</c>, and skips what is malformed. Returns null where nothing is left.</summary>
    public static FontFeatures? Parse(string? list)
    {
        if (list is null)
        {
            return null;
        }

        var settings = new List<Feature>();
        foreach (var part in list.Split(',', StringSplitOptions.TrimEntries))
        {
            if (TryRead(part, out var feature))
            {
                settings.RemoveAll(earlier => earlier.Tag == feature.Tag);
                if (settings.Count < MostFeatures)
                {
                    settings.Add(feature);
                }
            }
        }

        return settings.Count == 0 ? null : new FontFeatures(settings.ToArray());
    }

    private static bool TryRead(string setting, out Feature feature)
    {
        feature = default;
        if (setting.Length < TagLength || setting.AsSpan(0, TagLength).ContainsAnyExceptInRange(' ', '~'))
        {
            return false;
        }

        var value = 1u;
        var rest = setting.AsSpan(TagLength);
        if (!rest.IsEmpty && !(rest[0] == '=' && uint.TryParse(rest[1..], NumberStyles.None, CultureInfo.InvariantCulture, out value)))
        {
            return false;
        }

        feature = new Feature(Tag.Parse(setting[..TagLength]), value, 0, uint.MaxValue);
        return true;
    }
}
