using QHtml.Language.Binding;

namespace QHtml.Generators.Emit;

/// <summary>Writes the interface methods through which the runtime reaches the typed callbacks.</summary>
internal static class DispatchEmitter
{
    private const string Size = "ref global::SkiaSharp.SKSizeI size";

    private static readonly Route[] _routes =
    [
        new(CallbackKind.Text, "TryGetText", "global::QHtml.TextRequest request, out string? text", "request", "request", callback => callback.GetTextMethod),
        new(CallbackKind.Doc, "MeasureDoc", "global::QHtml.DocRequest doc, " + Size, "doc", "doc, ref size", callback => callback.MeasureMethod),
        new(
            CallbackKind.Doc, "DrawDoc", "global::SkiaSharp.SKCanvas canvas, global::SkiaSharp.SKRect bounds, global::QHtml.DocRequest doc",
            "doc", "canvas, bounds, doc", callback => callback.DrawMethod),
        new(CallbackKind.Control, "MeasureControl", "global::QHtml.QHtmlControl control, " + Size, "control", "control, ref size", callback => callback.MeasureMethod),
        new(CallbackKind.Link, "ClickLink", "global::QHtml.QHtmlLink link", "link", "link", callback => callback.ClickedMethod),
    ];

    public static void Emit(CodeWriter code, IReadOnlyList<Callback> callbacks)
    {
        foreach (var route in _routes.Where(route => callbacks.Any(callback => callback.Kind == route.Kind)))
        {
            var givesText = route.Kind == CallbackKind.Text;
            code.Gap();
            code.MarkGenerated();
            code.Line($"{(givesText ? "bool" : "void")} qh::ICompiledView.{route.Method}(string callback, {route.Parameters})");
            code.Open();
            code.Line("switch (callback)");
            code.Open();
            foreach (var callback in callbacks.Where(callback => callback.Kind == route.Kind))
            {
                EmitCase(code, route, callback, givesText);
            }

            code.Close();
            if (givesText)
            {
                code.Gap();
                code.Line("text = null;");
                code.Line("return false;");
            }

            code.Close();
        }
    }

    private static void EmitCase(CodeWriter code, Route route, Callback callback, bool givesText)
    {
        var items = callback.Items;
        string After(int index) => index < items.Count ? "," : ");";

        // Markup that a TXT supplies can name a callback from outside the loops that it expects.
        var guard = items.Count == 0 ? "" : $" when {route.Request}.Items.Count >= {Literals.Of(items.Count)}";
        code.Line($"case {Literals.Of(callback.Key)}{guard}:");
        code.Line($"    {(givesText ? "text = " : "")}this.{route.Target(callback)}({route.Arguments}{After(0)}");
        for (var i = 0; i < items.Count; i++)
        {
            code.Line($"        ({TypeText.Of(items[i].Type, "object")}){route.Request}.Items[{Literals.Of(i)}]{After(i + 1)}", items[i].Type?.Span ?? callback.Span);
        }

        code.Line(givesText ? "    return true;" : "    break;");
    }

    /// <summary>One interface method. <paramref name="Request"/> is its parameter that holds the loops' items.</summary>
    private sealed record Route(CallbackKind Kind, string Method, string Parameters, string Request, string Arguments, Func<Callback, string> Target);
}
