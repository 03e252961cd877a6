using System.Runtime.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>All that a style, or a part of one, was worked out from.</summary>
internal readonly ref struct StyleKey
{
    public readonly int Owner;
    public readonly TextStyle Text;

    /// <summary>The parent's box or its whole style, where the look reads that. Otherwise null.</summary>
    public readonly object? Parent;

    public readonly ReadOnlySpan<Value> Inputs;
    public readonly int Hash;

    // The variant is whether the element is a flex item, or for the text whether it keeps the decorations around it.
    public StyleKey(Look look, StylePart part, bool variant, TextStyle text, object? parent, ReadOnlySpan<Value> inputs)
    {
        Owner = (look.Index * 8) + ((int)part * 2) + (variant ? 1 : 0);
        Text = text;
        Parent = parent;
        Inputs = inputs;
        Hash = Mix(Mix(Owner, RuntimeHelpers.GetHashCode(text)), parent is null ? 0 : RuntimeHelpers.GetHashCode(parent));
        foreach (ref readonly var input in inputs)
        {
            Hash = Mix(Hash, HashOf(input));
        }
    }

    public static int Mix(int hash, int more)
    {
        var mixed = unchecked((((uint)hash * 31) + (uint)more) * 0x9E3779B1);
        return (int)(mixed ^ (mixed >> 15));
    }

    public static int HashOf(in Value value) => value.Text is { } text ? text.GetHashCode() : value.Number.GetHashCode();

    public static bool AreSame(in Value x, in Value y) => x.Kind == y.Kind && x.Number.Equals(y.Number) && x.Text == y.Text;
}
