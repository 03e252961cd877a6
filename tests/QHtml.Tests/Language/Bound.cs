using System.Globalization;
using QHtml.CompilerServices;
using QHtml.Language.Binding;
using QHtml.Language.Templates;

namespace QHtml.Tests.Language;

/// <summary>Binds markup for tests, and spells templates out so that a test can state one in a line.</summary>
internal static class Bound
{
    /// <summary>Fails on any diagnostic but those named, and on a template that breaks its contract.</summary>
    public static BoundDocument Bind(string markup, string ids = "", BindOptions options = null)
    {
        var document = Markup.Bind(markup, options);
        Assert.True(ids == Ids(document), $"Expected [{ids}], got:\n{string.Join("\n", document.Diagnostics.Select(d => d.Rule.Id + " " + d.Message))}");
        TemplateContract.Check(markup, document);
        return document;
    }

    public static string Ids(BoundDocument document) => string.Join(" ", document.Diagnostics.Select(found => found.Rule.Id));

    public static string Outline(string markup, string ids = "", BindOptions options = null) => Outline(Bind(markup, ids, options));

    /// <summary>Text is quoted, settings follow in brackets with a style's in place, and children follow in parentheses.</summary>
    public static string Outline(BoundDocument document) =>
        string.Join(" ", Children(document.Template.Root).Select(child => Outline(child, document.Template)));

    public static IEnumerable<Node> Children(Node node) => Enumerable.Range(0, node.ChildCount).Select(node.ChildAt);

    public static IEnumerable<Node> Descendants(Node node) => Children(node).SelectMany(child => Descendants(child).Prepend(child));

    public static IEnumerable<(Setting Key, Value Value)> Settings(Node node) => Enumerable.Range(0, node.SettingCount).Select(node.SettingAt);

    public static string SettingsText(Node node, Template template) => string.Join(" ", Settings(node)
        .SelectMany(setting => setting.Key == Setting.Style ? Settings(template.Styles[(int)setting.Value.Number]) : [setting])
        .Where(setting => setting.Key is not (Setting.Line or Setting.Column) && (setting.Key != Setting.Text || node.Kind != NodeKind.Text))
        .OrderBy(setting => setting.Key)
        .Select(setting => $"{setting.Key}={Spell(setting.Value)}"));

    public static string Spell(Value value) => value.Kind switch
    {
        ValueKind.Color => "#" + value.Argb.ToString("X8", CultureInfo.InvariantCulture),
        ValueKind.SystemColor => value.SystemColor.ToString(),
        ValueKind.Slot => $"@{value.SlotDepth}.{value.SlotIndex}",
        ValueKind.PercentSlot => $"@{value.SlotDepth}.{value.SlotIndex}%",
        ValueKind.Text => value.Text,
        ValueKind.Auto => "auto",
        _ => value.Number.ToString(CultureInfo.InvariantCulture) + (value.Kind == ValueKind.Percent ? "%" : ""),
    };

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Outline(Node node, Template template) =>
        (node.Kind == NodeKind.Text ? $"'{node[Setting.Text].Text}'" : node.Kind.ToString())
        + (SettingsText(node, template) is { Length: > 0 } settings ? $"[{settings}]" : "")
        + (node.ChildCount > 0 ? $"({string.Join(" ", Children(node).Select(child => Outline(child, template)))})" : "");
}
