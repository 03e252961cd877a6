using QHtml.Generators.Naming;
using QHtml.Language.Binding;

namespace QHtml.Generators.Emit;

/// <summary>Declares the partial methods that tags call, and the bounds of controls.</summary>
internal static class CallbackEmitter
{
    private static readonly (string, string) _size = ("ref global::SkiaSharp.SKSizeI", "size");
    private static readonly (string, string) _doc = ("global::QHtml.DocRequest", "doc");

    public static void Emit(CodeWriter code, BoundDocument document)
    {
        var flagsInvisible = !document.DisabledIds.Contains(ToolingContract.InvisibleId);
        foreach (var callback in document.Callbacks)
        {
            var name = $"<c>{Literals.Comment(callback.Stem)}</c>";
            switch (callback.Kind)
            {
                case CallbackKind.Text:
                    code.Summary($"Gives the text of the TXT {name}. Call <c>Invalidate</c> when it changes.");
                    Declare(code, callback, "private partial string? " + callback.GetTextMethod, ("global::QHtml.TextRequest", "text"));
                    break;
                case CallbackKind.Doc:
                    var subject = callback.IsUnnamed ? "each DOC that has no name" : "the DOC " + name;
                    code.Summary($"Draws {subject} within <paramref name=\"bounds\"/>, to which the canvas is clipped.");
                    Declare(
                        code, callback, (callback.IsUnnamed ? "partial void " : "private partial void ") + callback.DrawMethod,
                        ("global::SkiaSharp.SKCanvas", "canvas"), ("global::SkiaSharp.SKRect", "bounds"), _doc);
                    DeclareMeasure(code, callback, subject, _doc, flagsInvisible);
                    break;
                case CallbackKind.Control:
                    DeclareBounds(code, callback, name);
                    DeclareMeasure(code, callback, "the CONTROL " + name, ("global::QHtml.QHtmlControl", "control"), flagsInvisible);
                    break;
                case CallbackKind.Link:
                    code.Summary($"Called when the link {name} is clicked.");
                    Declare(code, callback, "partial void " + callback.ClickedMethod, ("global::QHtml.QHtmlLink", "link"));
                    break;
            }
        }
    }

    private static void DeclareBounds(CodeWriter code, Callback callback, string name)
    {
        var (summary, type, lookup) = callback.Items.Count == 0
            ? ($"Where the CONTROL {name} is. Empty where it is not shown.", "global::SkiaSharp.SKRectI", "BoundsOf")
            : ($"Where the CONTROL {name} is, for each item that shows it.", "global::System.Collections.Generic.IReadOnlyList<global::SkiaSharp.SKRectI>", "AllBoundsOf");
        code.Summary(summary);
        code.MarkGenerated();
        code.Line($"public {type} {callback.BoundsProperty} => qh::ViewRuntime.{lookup}(this, {Literals.Of(callback.Key)});", callback.Span);
    }

    private static void DeclareMeasure(CodeWriter code, Callback callback, string subject, (string, string) request, bool flagsInvisible)
    {
        code.Summary($"May change the <paramref name=\"size\"/> of {subject}, which starts as its WIDTH and HEIGHT.");
        if (flagsInvisible && !callback.HasSize)
        {
            code.Line(ToolingContract.NoSizeComment);
        }

        Declare(code, callback, "partial void " + callback.MeasureMethod, request, _size);
    }

    private static void Declare(CodeWriter code, Callback callback, string head, params (string Type, string Name)[] parameters)
    {
        var items = callback.Items;
        string After(int index) => index < items.Count ? "," : ");";

        code.Line($"{head}({string.Join(", ", parameters.Select(parameter => $"{parameter.Type} {parameter.Name}"))}{After(0)}", callback.Span);
        var taken = new HashSet<string>(parameters.Select(parameter => parameter.Name), StringComparer.Ordinal);
        for (var i = 0; i < items.Count; i++)
        {
            var name = items[i].Name;
            for (var suffix = 2; !taken.Add(name); suffix++)
            {
                name = items[i].Name + Literals.Of(suffix);
            }

            code.Line($"    {TypeText.Of(items[i].Type, "object")} {Identifiers.Escape(name)}{After(i + 1)}", items[i].Type?.Span ?? callback.Span);
        }
    }
}
