using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Styles;

namespace QHtml.Templates;

/// <summary>A template with what all of its views share. Any thread may use it.</summary>
internal sealed class PreparedTemplate
{
    private const int MostStyleSets = 8;

    private StyleSet[] _styleSets = [];

    public PreparedTemplate(Template template, IMarkupParser? parser)
    {
        Root = template.Root;
        Styles = new TemplateStyles(template);
        Parser = parser;
        IsStyled = template.IsStyled;
        Fonts = IsStyled ? FontsOf(Root) : null;
        SlotCount = (int)Root[Setting.SlotCount].Number;
        var pending = new Stack<Node>();
        pending.Push(Root);
        while (pending.TryPop(out var node))
        {
            for (var i = 0; i < node.ChildCount; i++)
            {
                var child = node.ChildAt(i);
                if (child.Kind == NodeKind.Text)
                {
                    child.TextIndex = TextCount++;
                }
                else if (child.ChildCount > 0)
                {
                    pending.Push(child);
                }
            }
        }
    }

    public Node Root { get; }

    public TemplateStyles Styles { get; }

    /// <summary>Whether the markup has CSS.</summary>
    public bool IsStyled { get; }

    /// <summary>Null where it has no <c>@font-face</c>.</summary>
    public EmbeddedFonts? Fonts { get; }

    /// <summary>Null where no TXT can hold markup.</summary>
    public IMarkupParser? Parser { get; }

    public int SlotCount { get; }

    public int TextCount { get; }

    public StyleSet StylesFor(in DefaultFont font)
    {
        var known = Volatile.Read(ref _styleSets);
        foreach (var set in known)
        {
            if (set.DefaultFont.Matches(font))
            {
                return set;
            }
        }

        // Two threads may each add one and lose the other's, which only costs shaping again.
        var added = new StyleSet(this, font);
        var grown = new StyleSet[Math.Min(known.Length + 1, MostStyleSets)];
        grown[0] = added;
        Array.Copy(known, 0, grown, 1, grown.Length - 1);
        Volatile.Write(ref _styleSets, grown);
        return added;
    }

    private static EmbeddedFonts? FontsOf(Node root)
    {
        var rules = new List<Node>();
        for (var i = 0; i < root.ChildCount; i++)
        {
            if (root.ChildAt(i).Kind == NodeKind.FontFace)
            {
                rules.Add(root.ChildAt(i));
            }
        }

        return rules.Count == 0 ? null : new EmbeddedFonts([.. rules]);
    }
}
