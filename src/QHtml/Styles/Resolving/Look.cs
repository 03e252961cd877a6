using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>All that an element says of its own style. Elements that say the same share one.</summary>
internal sealed class Look
{
    /// <param name="index">Its place in the template.</param>
    /// <param name="attributes">A node of the element's kind, with just the settings that are part of its style.</param>
    /// <param name="block">Its CSS, if any.</param>
    public Look(int index, Node attributes, Term? block)
    {
        Index = index;
        Attributes = attributes;
        if (block is not null)
        {
            FlagSetters = Array.FindAll(block.Parts, term => term.Kind == TermKind.SetFlag);
            Declarations = Array.FindAll(block.Parts, term => term.Kind == TermKind.Declaration);
        }

        foreach (var declaration in Declarations)
        {
            InheritsBox |= !((Property)declaration.Number).IsOfText() && MayInherit(declaration.Parts[0]);
        }

        if (block is not null || attributes.SettingCount > 0)
        {
            TextInputs = InputsOf(StylePart.Text);
            BoxInputs = InputsOf(StylePart.Box);
            PaintInputs = InputsOf(StylePart.Paint);
        }

        Varies = TextInputs.Length + BoxInputs.Length + PaintInputs.Length > 0;
    }

    public int Index { get; }

    public Node Attributes { get; }

    public NodeKind Kind => Attributes.Kind;

    public Term[] FlagSetters { get; } = [];

    public Term[] Declarations { get; } = [];

    /// <summary>The slots and flags that the text style depends on. Likewise the next two.</summary>
    public Term[] TextInputs { get; } = [];

    public Term[] BoxInputs { get; } = [];

    public Term[] PaintInputs { get; } = [];

    public bool Varies { get; }

    /// <summary>Whether it may say <c>inherit</c> of a property that is not of the text.</summary>
    public bool InheritsBox { get; }

    private static bool MayInherit(Term value) =>
        value == Term.Inherit || (value.Kind == TermKind.Choice && (MayInherit(value.Parts[1]) || MayInherit(value.Parts[2])));

    private static bool Affects(Property property, StylePart part) => part switch
    {
        StylePart.Text => property.IsOfText() || property == Property.BackgroundColor,
        StylePart.Box => !property.IsOfText() && !property.IsOfPaint(),
        _ => property.IsOfPaint(),
    };

    private Term[] InputsOf(StylePart part)
    {
        var inputs = new List<Term>();
        for (var i = 0; i < Attributes.SettingCount; i++)
        {
            var (key, value) = Attributes.SettingAt(i);
            if (value.Kind == ValueKind.Slot && key != Setting.Source && OwnSettings.PartOf(key, Kind) == part)
            {
                inputs.Add(new Term(key == Setting.Face ? TermKind.HasClass : TermKind.Slot, value.Number));
            }
        }

        // A background colour matters to the text only where it hides FONT's BGCOLOR.
        var skipped = part == StylePart.Text && !OwnSettings.HasHighlight(Attributes) ? Property.BackgroundColor : (Property?)null;
        var pending = new List<Term>(Array.FindAll(
            Declarations, declaration => (Property)declaration.Number != skipped && Affects((Property)declaration.Number, part)));
        var seen = pending.Count == 0 ? null : new HashSet<Term>();
        for (var i = 0; i < pending.Count; i++)
        {
            var term = pending[i];
            if (term.Kind is TermKind.Slot or TermKind.Test or TermKind.HasValue or TermKind.HasClass or TermKind.Flag)
            {
                AddOnce(inputs, term);
            }
            else if (term.Kind != TermKind.Picture)
            {
                pending.AddRange(Array.FindAll(term.Parts, seen!.Add));
            }
        }

        return [.. inputs];

        // One string answers for all the classes that are looked for in it.
        static void AddOnce(List<Term> inputs, Term input)
        {
            if (input.Kind != TermKind.HasClass || !inputs.Exists(known => known.Kind == input.Kind && known.Number == input.Number))
            {
                inputs.Add(input);
            }
        }
    }
}

internal enum StylePart { Text, Box, Paint, Whole }
