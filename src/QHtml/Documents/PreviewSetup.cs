using QHtml.Language.Binding;

namespace QHtml.Documents;

/// <summary>What a preview decides in place of a document's own rules.</summary>
/// <param name="Binding">Gives the linked files, which may be unsaved.</param>
/// <param name="Admits">See <see cref="Resources.SourceScope.Admits"/>.</param>
internal sealed record PreviewSetup(BindOptions Binding, Func<string, bool> Admits);
