namespace QHtml.Building;

/// <summary>What the outermost view is laid out in.</summary>
/// <param name="Options">The options, which need not be the view's own.</param>
/// <param name="Room">A host's width for the view and its margins. The view's own limit wins where it is narrower.</param>
internal readonly record struct Surroundings(QHtmlOptions Options, int? Room = null);
