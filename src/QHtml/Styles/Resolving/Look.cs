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
            Declarations = Array.FindAll(block.Parts, term => term.Kind != TermKind.SetFlag);
        }

        InheritsBox = Array.Exists(Declarations, InheritsOtherThanText);

        if (block is not null || attributes.SettingCount > 0)
        {
            TextInputs = InputsOf(StylePart.Text);
            BoxInputs = InputsOf(StylePart.Box);
            PaintInputs = InputsOf(StylePart.Paint);
        }

        Varies = TextInputs.Length + BoxInputs.Length + PaintInputs.Length > 0;
        Work = Varies || FlagSetters.Length > 0 ? block?.Size ?? 0 : 0;
    }

    public int Index { get; }

    public Node Attributes { get; }

    public NodeKind Kind => Attributes.Kind;

    public Term[] FlagSetters { get; } = [];

    /// <summary>Declaration and When terms.</summary>
    public Term[] Declarations { get; } = [];

    /// <summary>The slots and flags that the text style depends on. Likewise the next two.</summary>
    public Term[] TextInputs { get; } = [];

    public Term[] BoxInputs { get; } = [];

    public Term[] PaintInputs { get; } = [];

    public bool Varies { get; }

    /// <summary>The most terms that entering such an element evaluates, once what is fixed in it is cached.</summary>
    public int Work { get; }

    /// <summary>Whether it may say <c>inherit</c> of a property that is not of the text.</summary>
    public bool InheritsBox { get; }

    private static bool InheritsOtherThanText(Term declaration) => declaration.Kind == TermKind.When
        ? Array.Exists(declaration.Parts[1].Parts, InheritsOtherThanText)
        : !((Property)declaration.Number).IsOfText() && MayInherit(declaration.Parts[0]);

    private static bool MayInherit(Term value) =>
        value == Term.Inherit || (value.Kind == TermKind.Choice && (MayInherit(value.Parts[1]) || MayInherit(value.Parts[2])));

    // A background colour matters to the text only where it hides FONT's BGCOLOR.
    private bool Affects(Property property, StylePart part) => part switch
    {
        StylePart.Text => property.IsOfText() || (property == Property.BackgroundColor && OwnSettings.HasHighlight(Attributes)),
        StylePart.Box => !property.IsOfText() && !property.IsOfPaint(),
        _ => property.IsOfPaint(),
    };

    // The values that the part may get, and the conditions that pick among them.
    private void AddTermsOf(StylePart part, Term[] declarations, List<Term> terms)
    {
        foreach (var declaration in declarations)
        {
            if (declaration.Kind == TermKind.When)
            {
                var countBefore = terms.Count;
                AddTermsOf(part, declaration.Parts[1].Parts, terms);
                if (terms.Count > countBefore)
                {
                    terms.Add(declaration);
                }
            }
            else if (Affects((Property)declaration.Number, part))
            {
                terms.Add(declaration);
            }
        }
    }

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

        var pending = new List<Term>();
        AddTermsOf(part, Declarations, pending);
        HashSet<double>? classSlots = null;
        var seen = pending.Count == 0 ? null : new HashSet<Term>();
        for (var i = 0; i < pending.Count; i++)
        {
            var term = pending[i];
            if (term.Kind is TermKind.Slot or TermKind.Test or TermKind.HasValue or TermKind.HasClass or TermKind.Flag)
            {
                // One string answers for all the classes that are looked for in it.
                if (term.Kind != TermKind.HasClass || (classSlots ??= []).Add(term.Number))
                {
                    inputs.Add(term);
                }
            }
            else if (term.Kind is not (TermKind.Picture or TermKind.Block))
            {
                pending.AddRange(Array.FindAll(term.Parts, seen!.Add));
            }
        }

        return [.. inputs];
    }
}

internal enum StylePart { Text, Box, Paint, Whole }
