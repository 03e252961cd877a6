using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Resources;

namespace QHtml.Building;

/// <summary>The problems of one layout, each once.</summary>
internal sealed class Problems
{
    public const string FileNotFound = "QH4001";
    public const string FileRefused = "QH4002";
    public const string FileUnreadable = "QH4003";
    public const string PartNotSupported = "QH4004";
    public const string TextCut = "QH4005";
    public const string PastLimit = "QH4006";
    public const string FaceMissing = "QH4007";
    public const string GlyphMissing = "QH4008";
    public const string BadFormat = "QH4009";
    public const string NoCallback = "QH4010";
    public const string BadValue = "QH4011";

    private const int Most = 2000;

    private List<QHtmlDiagnostic>? _found;
    private HashSet<QHtmlDiagnostic>? _seen;

    public void Add(string id, QHtmlSeverity severity, string message, Node? at) =>
        Add(new QHtmlDiagnostic(id, severity, message, (int)(at?[Setting.Line].Number ?? 0), (int)(at?[Setting.Column].Number ?? 0)));

    public void Add(QHtmlDiagnostic diagnostic)
    {
        _found ??= [];
        if (_found.Count < Most && (_seen ??= []).Add(diagnostic))
        {
            _found.Add(diagnostic);
        }
    }

    public void Add(SourceProblem? problem, Node at)
    {
        if (problem is not null)
        {
            var (id, severity) = problem.Kind switch
            {
                ProblemKind.NotFound => (FileNotFound, QHtmlSeverity.Warning),
                ProblemKind.Refused => (FileRefused, QHtmlSeverity.Warning),
                ProblemKind.Unsupported => (PartNotSupported, QHtmlSeverity.Warning),
                ProblemKind.Cut => (TextCut, QHtmlSeverity.Warning),
                ProblemKind.TooLarge => (PastLimit, QHtmlSeverity.Error),
                _ => (FileUnreadable, QHtmlSeverity.Warning),
            };
            Add(id, severity, problem.Message, at);
        }
    }

    /// <summary>Adds the limit that ended the layout, however many problems came before it.</summary>
    public void AddLast(string message) => (_found ??= []).Add(new QHtmlDiagnostic(PastLimit, QHtmlSeverity.Error, message, 0, 0));

    /// <summary>Hands the problems over and starts again.</summary>
    public IReadOnlyList<QHtmlDiagnostic> Take()
    {
        IReadOnlyList<QHtmlDiagnostic> found = _found is null ? Array.Empty<QHtmlDiagnostic>() : _found;
        _found = null;
        _seen = null;
        return found;
    }
}
