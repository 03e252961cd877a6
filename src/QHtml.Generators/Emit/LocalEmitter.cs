using QHtml.Language.Binding;

namespace QHtml.Generators.Emit;

/// <summary>Writes the variables that hold the arguments of components and messages, and what messages choose by.</summary>
internal sealed class LocalEmitter(CodeWriter code, PathEmitter paths, ComponentScopes scopes)
{
    private const string Writer = "qh::ValueWriter";

    public void Emit(Local local)
    {
        var name = paths.NewName("a");
        switch (local)
        {
            case LiteralLocal literal:
                code.Line($"var {name} = {TextOf(literal)};", literal.Span);
                break;
            case TextLocal text:
                paths.EmitString(text.Parts);
                code.Line($"var {name} = values.TakeString();");
                break;
            case LanguageLocal language:
                code.Line($"var {name} = values.Language({Literals.Of(language.Languages)});");
                break;
            case HoleLocal derived:
                EmitDerived(derived, name);
                return;
        }

        paths.Locals[local] = (name, null);
    }

    // A value type has no null, so a second variable tells whether the path met one.
    private void EmitDerived(HoleLocal local, string name)
    {
        var has = paths.NewName("has");
        var source = paths.Emit(local.Hole, $"bool {has} = (", "");
        code.Line($"    && {TextOf(local, source)} is var {name})", local.Span);
        code.Line($"    || {Writer}.Absent(out {name});", local.Span);
        paths.Locals[local] = (name, has);
    }

    private string TextOf(LiteralLocal literal)
    {
        if (literal.Target is not { IsString: false } target)
        {
            return PropertyEmitter.LiteralText(literal.Value, "decimal");
        }

        return literal.IsMember
            ? scopes.Member(target, literal)
            : $"{scopes.Taker(target)}({PropertyEmitter.LiteralText(literal.Value, TypeText.Of(target.Type, "string"))})";
    }

    private string TextOf(HoleLocal local, string source) => local switch
    {
        CountLocal count => $"{Writer}.Count({source}, offset: {Literals.Of(count.Offset)})",
        PluralLocal plural => $"values.PluralForm({source}, {Literals.Of(plural.Language)}, {Literals.Of(plural.Format)}, "
            + $"isOrdinal: {(plural.IsOrdinal ? "true" : "false")})",
        KeyLocal => $"{Writer}.SelectKey({source})",
        { Target.IsString: true } => $"values.Argument({source})",
        { Target: { } target } => $"{scopes.Taker(target)}({source})",
        _ => source,
    };
}
