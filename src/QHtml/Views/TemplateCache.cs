using System.Reflection.Metadata;
using System.Runtime.CompilerServices;
using QHtml.CompilerServices;
using QHtml.Templates;
using QHtml.Views;

[assembly: MetadataUpdateHandler(typeof(TemplateCache))]

namespace QHtml.Views;

/// <summary>Each generated class's template, built once, and again after a hot reload.</summary>
internal static class TemplateCache
{
    // Weak keys let a plug-in's assembly unload.
    private static readonly ConditionalWeakTable<Type, PreparedTemplate> Templates = [];
    private static readonly ConditionalWeakTable<QHtmlView, object?> Watched = [];
    private static int _generation;

    /// <summary>Rises with each hot reload.</summary>
    public static int Generation => _generation;

    public static PreparedTemplate For(ICompiledView view)
    {
        if (!Templates.TryGetValue(view.GetType(), out var template))
        {
            var builder = new TemplateBuilder();
            view.BuildTemplate(builder);
            template = builder.Build();
            Templates.AddOrUpdate(view.GetType(), template);
        }

        return template;
    }

    /// <summary>Has the view ask for a repaint after a hot reload.</summary>
    public static void Watch(QHtmlView view)
    {
        if (MetadataUpdater.IsSupported)
        {
            Watched.AddOrUpdate(view, null);
        }
    }

    // The runtime finds this method and the next by name.
    internal static void ClearCache(Type[]? _)
    {
        Templates.Clear();
        Interlocked.Increment(ref _generation);
    }

    internal static void UpdateApplication(Type[]? _)
    {
        foreach (var (view, _) in Watched)
        {
            view.RaiseInvalidated();
        }
    }
}
