using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>Says which of the settings that QHTML's own tags and attributes give a node are part of its style.</summary>
internal static class OwnSettings
{
    public static bool IsElement(NodeKind kind) => kind is NodeKind.Span or NodeKind.Block or NodeKind.List or NodeKind.ListItem
        or NodeKind.Table or NodeKind.Section or NodeKind.Row or NodeKind.Cell
        or NodeKind.Image or NodeKind.Doc or NodeKind.Control or NodeKind.Rule or NodeKind.Break;

    public static bool HasHighlight(Node node) => node.Kind is NodeKind.Span or NodeKind.Style && node.Has(Setting.FillColor);

    /// <summary>Null for a setting that means something else than any property, which the layout reads itself.</summary>
    public static StylePart? PartOf(Setting key, NodeKind kind) => key switch
    {
        Setting.Size or Setting.Align when kind == NodeKind.Rule => null,
        Setting.Source or Setting.Resource when kind == NodeKind.Image => null,
        Setting.Padding when kind != NodeKind.Cell => null,
        Setting.FillColor when kind is NodeKind.Span or NodeKind.Style => StylePart.Text,
        Setting.BaselineShift when kind != NodeKind.Style => StylePart.Box,
        Setting.Color or Setting.Face or Setting.CharSet or Setting.Size or Setting.SizeDelta or Setting.SizeScale
            or Setting.Weight or Setting.Italic or Setting.Underline or Setting.Strike or Setting.BaselineShift or Setting.NoWrap
            or Setting.Align or Setting.Direction or Setting.Marker => StylePart.Text,
        Setting.Border or Setting.BorderColor or Setting.Padding or Setting.VAlign
            or Setting.LeftMargin or Setting.TopMargin or Setting.RightMargin or Setting.BottomMargin => StylePart.Box,
        Setting.FillColor or Setting.GradientColor or Setting.GradientVertical or Setting.Source or Setting.Resource
            or Setting.Radius => StylePart.Paint,
        _ => null,
    };

    public static bool HasAny(Node node, StylePart part)
    {
        for (var i = 0; i < node.SettingCount; i++)
        {
            if (PartOf(node.SettingAt(i).Key, node.Kind) == part)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A node with just those settings.</summary>
    public static Node Extract(Node node, Value cellPadding)
    {
        var own = new Node(node.Kind);
        for (var i = 0; i < node.SettingCount; i++)
        {
            var (key, value) = node.SettingAt(i);
            if (PartOf(key, node.Kind) is not null)
            {
                own.SetIfPresent(key, value);
            }
        }

        if (own.Has(Setting.Face) || own.Has(Setting.Source) || own.Has(Setting.Resource))
        {
            own.SetIfPresent(Setting.Line, node[Setting.Line]).SetIfPresent(Setting.Column, node[Setting.Column]);
        }

        return own.SetIfPresent(Setting.Padding, node.Kind == NodeKind.Cell ? cellPadding : default)
            .SetIfPresent(Setting.Declarations, node[Setting.Declarations]);
    }
}
