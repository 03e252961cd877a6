using System.Globalization;
using QHtml.Generators.Naming;
using QHtml.Language.Binding;

namespace QHtml.Generators.Emit;

/// <summary>Writes a property for each PARAM.</summary>
internal static class PropertyEmitter
{
    public static void Emit(CodeWriter code, BoundDocument document)
    {
        var readers = SlotReaders.ByParameter(document.Bindings);
        var observed = document.Parameters.Where(each => each.IsObserved).Select(each => "this." + Identifiers.Private(each.Name));
        var observe = $"qh::ViewRuntime.Observe(this, new object?[] {{ {string.Join(", ", observed)} }});";
        foreach (var parameter in document.Parameters)
        {
            var type = TypeText.Of(parameter.Type, "string");
            var typeSpan = parameter.Type?.Span ?? parameter.NameSpan;
            var field = Identifiers.Private(parameter.Name);
            var initial = parameter.Default is null ? null : LiteralText(parameter.Default, type);

            code.Gap();
            if (initial is null)
            {
                code.Line($"private {type} {field} = default!;", typeSpan);
            }
            else
            {
                code.Line($"private {type} {field} =", typeSpan);
                code.Line($"    {initial};", parameter.DefaultSpan);
            }

            var remark = initial is null ? "" : $" Its default is <c>{Literals.Comment(Spoken(parameter.Default!))}</c>.";
            code.Summary($"The PARAM <c>{Literals.Comment(parameter.Name)}</c>.{remark}");
            code.MarkGenerated();
            if (TypeText.SimpleName(type) is "string" or "String")
            {
                code.Line("[global::System.Diagnostics.CodeAnalysis.AllowNull]");
            }

            code.Line($"public {(initial is null ? "required " : "")}{type} {Identifiers.Escape(parameter.Name)}", typeSpan);
            EmitAccessors(code, field, readers[parameter.Name], parameter.IsObserved ? observe : null);
        }
    }

    private static void EmitAccessors(CodeWriter code, string field, IEnumerable<int> slots, string? observe)
    {
        code.Open();
        code.Line($"get => this.{field};");
        code.Line("set");
        code.Open();
        code.Line($"if (qh::ViewRuntime.Set(ref this.{field}, value))");
        code.Open();
        foreach (var slot in slots)
        {
            code.Line($"qh::ViewRuntime.MarkStale(this, {Literals.Of(slot)});");
        }

        if (observe is not null)
        {
            code.Line(observe);
        }

        code.Line("qh::ViewRuntime.Changed(this);");
        code.Close();
        code.Close();
        code.Close();
    }

    private static string Spoken(object value) => value switch
    {
        uint argb => Literals.Color(argb),
        double number => Literals.Of(number),
        _ => LiteralText(value, ""),
    };

    public static string LiteralText(object value, string type) => value switch
    {
        string text => Literals.Of(text),
        bool flag => flag ? "true" : "false",
        uint argb => $"new global::SkiaSharp.SKColor({Literals.Color(argb)})",
        decimal number => number.ToString(CultureInfo.InvariantCulture) + (TypeText.SimpleName(type) is "decimal" or "Decimal" ? "m" : ""),
        _ => Literals.Of((double)value) + (TypeText.SimpleName(type) is "float" or "Single" ? "f" : "d"),
    };
}
