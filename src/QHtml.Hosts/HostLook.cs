using System.Runtime.CompilerServices;

namespace QHtml.Hosts;

/// <summary>Adapts the user's options to a control. Views that share options share the adapted ones too.</summary>
internal sealed class HostLook(Func<QHtmlOptions, QHtmlOptions> restyle)
{
    private readonly ConditionalWeakTable<QHtmlOptions, QHtmlOptions> _adapted = [];

    public QHtmlOptions Adapt(QHtmlOptions options) => _adapted.GetValue(options, own => restyle(Transparent(own)));

    private static QHtmlOptions Transparent(QHtmlOptions options) =>
        options.Background == QHtmlBackground.Always ? options with { Background = QHtmlBackground.Declared } : options;
}
