namespace QHtml.Resources;

internal enum ProblemKind
{
    NotFound,
    Refused,
    Unreadable,
    Unsupported,
    Cut,
    TooLarge,
    NeedsSvgPackage,
}

/// <summary>The message names the file and the cause, and the mend where it is plain.</summary>
internal sealed record SourceProblem(ProblemKind Kind, string Message)
{
    /// <summary>Whether an exception tells of bad data or failed I/O, and so is reported instead of thrown.</summary>
    public static bool Covers(Exception error) =>
        error is IOException or UnauthorizedAccessException or BadImageFormatException;

    public static SourceProblem From(string name, Exception error) => error is ContentException content
        ? new(content.Kind, $"{name} {content.Message}.")
        : new(ProblemKind.Unreadable, $"{name} cannot be read: {error.Message}");
}

/// <summary>A value, a problem, or both where it loaded in part.</summary>
internal readonly record struct Loaded<T>(T? Value, SourceProblem? Problem)
    where T : class
{
    public static implicit operator Loaded<T>(T value) => new(value, null);

    public static implicit operator Loaded<T>(SourceProblem problem) => new(null, problem);
}

/// <summary>Ends the reading of bad data. The message goes on from the file's name: "is cut short".</summary>
internal sealed class ContentException(ProblemKind kind, string message) : IOException(message)
{
    public ProblemKind Kind { get; } = kind;

    public static ContentException CutShort() => new(ProblemKind.Unreadable, "is cut short or damaged");

    public static ContentException Damaged(string why) => new(ProblemKind.Unreadable, "is damaged: " + why);
}
