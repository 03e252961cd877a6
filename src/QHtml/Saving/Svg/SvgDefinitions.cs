using System.Globalization;

namespace QHtml.Saving.Svg;

/// <summary>What a picture defines once and refers to by id.</summary>
internal sealed class SvgDefinitions
{
    private readonly Dictionary<object, string> _ids = [];
    private int _count;

    public SvgText Text { get; } = new();

    public static string Url(string id) => $"url(#{id})";

    public string NewId() => SvgText.IdMark + (_count++).ToString(CultureInfo.InvariantCulture);

    /// <summary>The id of an element, which is written the first time that its key is met.</summary>
    /// <param name="key">Equal for equal elements.</param>
    /// <param name="tag">The element's name.</param>
    /// <param name="write">Adds the attributes after the id, and ends the element. It may define others.</param>
    public string IdOf(object key, string tag, Action<SvgText> write)
    {
        if (!_ids.TryGetValue(key, out var id))
        {
            id = NewId();
            var element = new SvgText().Raw("<" + tag).Set("id", id);
            write(element);
            Text.Raw(element.ToString());
            _ids.Add(key, id);
        }

        return id;
    }
}
