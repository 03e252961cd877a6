using QHtml.CompilerServices;
using QHtml.Resources;
using QHtml.Templates;
using QHtml.Values;

namespace QHtml.Building;

/// <summary>All that building is handed of a view: the outermost one, or one that stands in a hole.</summary>
internal interface IViewSource
{
    PreparedTemplate Template { get; }

    SlotStore Values { get; }

    CallbackMemo Memo { get; }

    ICompiledView Callbacks { get; }

    /// <summary>Null where a nested view takes those of the view around it.</summary>
    QHtmlOptions? OwnOptions { get; }

    int? MaxWidth { get; }

    int? MaxLines { get; }

    /// <summary>Whether the markup was met at run time, so that a limit is reported and not thrown.</summary>
    bool IsUntrusted { get; }

    /// <summary>Whether a layout is walking the template right now.</summary>
    bool IsBuilding { get; set; }

    /// <summary>Brings the values up to date for a layout under these options.</summary>
    void Refresh(QHtmlOptions options);

    /// <summary>Notes that the view is part of another's layout.</summary>
    void ShowIn(IViewSource holder);

    /// <summary>Where files come from. Only markup that was compiled is trusted.</summary>
    SourceScope Sources(bool inFragment);

    /// <summary>Adds the mistakes in markup and values that were met at run time.</summary>
    void ReportTo(Problems problems);
}
