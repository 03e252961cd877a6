using QHtml.Generators.Naming;

namespace QHtml.Generators.Emit;

/// <summary>
/// Lets a path use the Value and HasValue of a nullable struct, although paths step into such structs by themselves.
/// The generator knows no types, so overloads choose: one whose lambda does not compile is no candidate.
/// </summary>
internal static class NullableMembers
{
    private static readonly string _reader = Identifiers.Private("0_Member");
    private static readonly string _fallback = Identifiers.Private("0_NullableMember");

    public static bool Has(string member) => member is "Value" or "HasValue";

    /// <summary>Reads the member of <paramref name="value"/> or, where it has none, of the nullable that held it.</summary>
    /// <remarks>
    /// The tuple keeps a dynamic value from making the call dynamic, which allows no lambda. The conditional carries an
    /// earlier step's error into the tuple, so that the compiler does not add a second one about type inference.
    /// </remarks>
    public static string Read(string declared, string value, string member) =>
        $"{_reader}.Read(({declared}, true ? {value} : {value}), static it => it!.{member})";

    public static void EmitReader(CodeWriter code)
    {
        code.Gap();
        code.Line("// Value and HasValue are an object's own members where it has them, and otherwise those of Nullable.");
        EmitClass(code, $"private sealed class {_reader} : {_fallback}", "T", "Value");
        code.Gap();
        EmitClass(code, $"private class {_fallback}", "TDeclared", "Declared");
    }

    private static void EmitClass(CodeWriter code, string head, string type, string element)
    {
        code.MarkGenerated();
        code.Line(head);
        code.Open();
        code.Line($"public static TResult Read<TDeclared, T, TResult>((TDeclared Declared, T Value) step, global::System.Func<{type}, TResult> read) => read(step.{element});");
        code.Close();
    }
}
