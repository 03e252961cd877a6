namespace QHtml.Primitives;

/// <summary>Values have taken a view past a limit. A run-time document reports this; a compiled view throws it.</summary>
internal sealed class LimitException(string message) : InvalidOperationException(message);
