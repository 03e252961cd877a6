using System.Globalization;
using QHtml.Building;
using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Pipeline;
using QHtml.Resources;
using QHtml.Templates;
using QHtml.Values;

namespace QHtml.Views;

/// <summary>What a view keeps for whichever layout it is part of: its own, or that of a view which holds it.</summary>
internal sealed class ViewContext(QHtmlView view) : IViewSource, IModelObserver
{
    private PreparedTemplate? _template;
    private int _generation;
    private SourceScope? _trusted, _untrusted;
    private CultureInfo? _uiCulture;
    private WeakReference<QHtmlView>? _weakView;
    private volatile Holders? _holders;
    private SlotStore? _values;

    /// <summary>Rises with each walk of the template, which outdates the notes that the last one left in nested views.</summary>
    public int Walks { get; private set; }

    /// <summary>Those of the last layout that the view was part of.</summary>
    public QHtmlOptions? Options { get; private set; }

    public QHtmlOptions? OwnOptions => view.OwnOptions;

    public int? MaxWidth => view.MaxWidth;

    public int? MaxLines => view.MaxLines;

    public bool IsUntrusted => view.OwnTemplate is not null;

    public SlotStore Values => _values ??= new SlotStore(this);

    public CallbackMemo Memo { get; } = new();

    public bool IsBuilding { get; set; }

    public ICompiledView Callbacks => view as ICompiledView ?? throw new InvalidOperationException(
        $"{view.GetType()} has no markup. A view is the class generated from a .qhtml file, or a QHtmlDocument.");

    public PreparedTemplate Template
    {
        get
        {
            if (_template is null || _generation != TemplateCache.Generation)
            {
                _generation = TemplateCache.Generation;
                _template = view.OwnTemplate ?? TemplateCache.For(Callbacks);
                Values.Reset(_template.SlotCount);
                Memo.Forget();
            }

            return _template;
        }
    }

    private WeakReference<QHtmlView> WeakView => _weakView ??= new(view);

    public void Refresh(QHtmlOptions options)
    {
        if (view.Relink(options))
        {
            _template = null;
        }

        _ = Template;
        Walks++;
        var uiCulture = options.EffectiveUICulture;
        if (!ReferenceEquals(options, Options) || !ReferenceEquals(uiCulture, _uiCulture))
        {
            (Options, _uiCulture, _trusted, _untrusted) = (options, uiCulture, null, null);
            Values.UICulture = uiCulture;
            Memo.Forget();
            if (view.OwnTemplate is not null)
            {
                // A document's values may name system colours.
                Values.MarkAllStale();
            }
        }

        if (Values.Refresh(Callbacks, options.EffectiveCulture))
        {
            Memo.Forget();
        }

        Memo.Rewind();
    }

    /// <summary>Brings a layout up to date in place, where only values have changed since. False where it needs to be made anew.</summary>
    public bool TrySwapDigits(ViewLayout layout, QHtmlOptions options)
    {
        // A callback may read any value, and a document may read its linked files again.
        if (!layout.MaySwapDigits || !Memo.IsEmpty || IsUntrusted)
        {
            return false;
        }

        IsBuilding = true;
        try
        {
            Values.Refresh(Callbacks, options.EffectiveCulture);
        }
        finally
        {
            IsBuilding = false;
        }

        return layout.TrySwapDigits(Values);
    }

    public void ShowIn(IViewSource holder)
    {
        var context = (ViewContext)holder;
        (_holders ??= new Holders()).Add(context.WeakView, context.Walks);
    }

    public void ReportTo(Problems problems) => view.ReportTo(problems);

    public void NotifyHolders() => _holders?.Notify();

    void IModelObserver.Outdate() => WithAllHolders().ForEach(static each => each.Outdate());

    void IModelObserver.Announce() => WithAllHolders().ForEach(static each => each.RaiseInvalidated());

    public SourceScope Sources(bool inFragment) => inFragment || view.OwnTemplate is not null
        ? _untrusted ??= NewScope(trusted: false)
        : _trusted ??= NewScope(trusted: true);

    private List<QHtmlView> WithAllHolders()
    {
        List<QHtmlView> views = [view];
        HashSet<ViewContext>? seen = null;
        for (var i = 0; i < views.Count; i++)
        {
            foreach (var holder in views[i].Context._holders?.Live() ?? [])
            {
                if ((seen ??= [this]).Add(holder.Context))
                {
                    views.Add(holder);
                }
            }
        }

        return views;
    }

    private SourceScope NewScope(bool trusted) => new(
        view.OwnTemplate is null ? view.GetType().Assembly : null,
        Template.Root[Setting.Folder].Text ?? "",
        view.BaseFolder,
        Options!.SearchPaths,
        trusted,
        Options.ResourceFile,
        Options.ResourceAssembly,
        _uiCulture!,
        Options.TextCodePage)
    {
        Admits = view.Admits,
    };
}
