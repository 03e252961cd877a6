using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Tree;

namespace QHtml.Language.Advice;

/// <summary>Points out sound markup that draws something else here than its author would expect from a browser.</summary>
internal sealed class HtmlHabits(ElementTree tree, IReadOnlyList<Sheet> sheets, Reporter reporter)
{
    // What a browser draws for the sizes 1 to 7.
    private static readonly string[] BrowserPoints = ["7.5", "10", "12", "13.5", "18", "24", "36"];

    private bool? _sheetsMaySetDisplay;

    private string Text => tree.Source.Text;

    public void Check(bool hasBody)
    {
        Element? latestTable = null;
        foreach (var step in tree.Steps)
        {
            if (step is { Kind: StepKind.Open, Element.Kind: TagKind.Font })
            {
                CheckFontSize(step.Element);
            }
            else if (step is { Kind: StepKind.Open, Element: { Kind: TagKind.Table, Tag: not null } table })
            {
                CheckSpacing(table);
                CheckNeighbours(latestTable, table);
            }

            if (step is { Kind: StepKind.Close, Element: { Kind: TagKind.Table, IsDropped: false } })
            {
                latestTable = step.Element;
            }
            else if (latestTable is not null && !IsBlank(step))
            {
                latestTable = null;
            }
        }

        if (hasBody && tree.Body is { } body)
        {
            CheckBodyWidth(body);
            CheckBodyPlace(body);
        }
    }

    private bool IsBlank(Step step) =>
        step.Kind == StepKind.Comment || (step.Kind == StepKind.Text && Chars.Trim(Text, step.Text).Length == 0);

    private double? PixelsOf(AttributeSyntax attribute) =>
        Numbers.TryParse(tree.Source.TextOf(attribute.Value).Trim(), "px", out var pixels) ? pixels : null;

    private void CheckFontSize(Element font)
    {
        if (tree.FindAttribute(font, "SIZE") is not { Value: { Length: 1 } span }
            || Text[span.Start] is not (>= '1' and <= '7' and var digit))
        {
            return;
        }

        var points = BrowserPoints[digit - '1'];
        reporter.Add(Rules.HtmlFontSize, span, $"SIZE counts points here. A browser's size {digit} is {points} points.",
            new Fix($"Change to '{points}'", span, points));
    }

    // Whoever writes CS knows QHTML, and a spacing of 1 is how its grid lines are drawn.
    private void CheckSpacing(Element table)
    {
        if (tree.FindAttribute(table, "CELLSPACING") is not { } spacing || PixelsOf(spacing) is not > 1
            || (tree.FindAttribute(table, "BORDERCOLOR") ?? tree.FindAttribute(table, "BC")) is not null)
        {
            return;
        }

        // The frame has the same colour, and must not vanish with the bars.
        var hasFrame = tree.FindAttribute(table, "BORDER") is { } border && PixelsOf(border) != 0;
        var fix = hasFrame
            ? new Fix("Change to '1'", spacing.Value, "1")
            : new Fix("Add bordercolor=transparent", new SourceSpan(spacing.Span.End, 0), " bordercolor=transparent");
        var advice = hasFrame ? "Write 1 for thin lines, and make room with CELLPADDING." : "Add bordercolor=transparent for gaps.";
        reporter.Add(Rules.SpacingWithoutColor, spacing.Span,
            $"CELLSPACING is drawn as bars in BORDERCOLOR, which is black here. {advice}", fix);
    }

    private void CheckNeighbours(Element? first, Element second)
    {
        if (first is null || MayBeStyledAsBlock(first) || MayBeStyledAsBlock(second) || MayBeStyledAsBlock(second.Parent!))
        {
            return;
        }

        var token = tree.TokenOf(second);
        var lineBreak = $"<{reporter.InCaseOf(token.Inner, "BR")}>";
        reporter.Add(Rules.TablesSideBySide, token.Span,
            $"This TABLE stands beside the one before it, as a picture would. Put {lineBreak} between them to stack them.",
            new Fix("Add " + lineBreak, new SourceSpan(token.Span.Start, 0), lineBreak));
    }

    private bool MayBeStyledAsBlock(Element element)
    {
        _sheetsMaySetDisplay ??= sheets.Any(sheet => MentionsDisplay(sheet.Text, sheet.Span));
        return _sheetsMaySetDisplay.Value || (tree.FindAttribute(element, "STYLE") is { } style && MentionsDisplay(Text, style.Value));

        static bool MentionsDisplay(string text, SourceSpan span) =>
            text.IndexOf("display", span.Start, span.Length, StringComparison.OrdinalIgnoreCase) >= 0;
    }

    private void CheckBodyWidth(Element body)
    {
        if (tree.FindAttribute(body, "WIDTH") is { } width && PixelsOf(width) is not null && tree.FindAttribute(body, "MAXWIDTH") is null)
        {
            reporter.Suggest(Rules.BodyWidth, width.Name, "WIDTH is only a custom attribute of BODY, so nothing wraps at it.",
                reporter.InCaseOf(width.Name, "MAXWIDTH"));
        }
    }

    private void CheckBodyPlace(Element body)
    {
        var outer = body.Container;
        while (outer is { IsLogic: false })
        {
            outer = outer.Container;
        }

        // A hole there is an error already.
        var token = tree.TokenOf(body);
        var hasHole = tree.Parameters.Count > 0 && Text.IndexOf('{', token.Span.Start, token.Span.Length) >= 0;
        if (outer is not null && token.AttributeCount > 0 && !hasHole)
        {
            reporter.Add(Rules.BodyInsideLogic, SourceSpan.Between(token.Span.Start, token.Inner.End),
                "BODY applies to the whole document, whether or not the IF or FOR around it shows anything. "
                + "Move it outside, and give it holes for what varies.");
        }
    }
}
