using QHtml.Generators.Naming;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;

namespace QHtml.Generators.Emit;

/// <summary>Spells the constants of tests, such as <c>Grade.Rare</c> and <c>int.MaxValue</c>.</summary>
internal sealed class ConstantNames
{
    private static readonly HashSet<string> _typeKeywords =
        [.. "bool byte char decimal double float int long sbyte short string uint ulong ushort".Split(' ')];

    // Inside the class, these would hide a type of the user's: Size.Large must not be looked for in the view's size.
    private static readonly HashSet<string> _membersOfViews =
        ["BodyAttributes", "Controls", "Diagnostics", "Elements", "FontRole", "Links", "Margins", "Options", "Size", "Sound"];

    private readonly Dictionary<string, SourceSpan> _aliased = [];

    /// <summary>For a place outside the view's class.</summary>
    public static string SpellPlainly(ConstantOperand constant)
    {
        var first = constant.Path[0].Name;
        return $"{(_typeKeywords.Contains(first) ? first : Identifiers.Escape(first))}.{RestOf(constant)}";
    }

    public string Spell(ConstantOperand constant)
    {
        var first = constant.Path[0];
        if (constant.Namesake is null && _membersOfViews.Contains(first.Name))
        {
            _aliased[first.Name] = first.Span;
            return $"{AliasOf(first.Name)}.{RestOf(constant)}";
        }

        return SpellPlainly(constant);
    }

    /// <summary>Writes the aliases that <see cref="Spell"/> has used. They go before the class.</summary>
    public void EmitAliases(CodeWriter code)
    {
        foreach (var alias in _aliased)
        {
            code.Line($"using {AliasOf(alias.Key)} = {alias.Key};", alias.Value);
            code.Gap();
        }
    }

    private static string RestOf(ConstantOperand constant) =>
        Identifiers.EscapeNamespace(constant.Text.Substring(constant.Path[0].Name.Length + 1));

    private static string AliasOf(string type) => Identifiers.Private("0_" + type);
}
