using System.Drawing;
using System.Runtime.CompilerServices;
using Microsoft.Win32;
using SkiaSharp;

namespace QHtml.Hosts.Windows;

/// <summary>Windows's colours and fonts, for whatever the user's options leave at the default.</summary>
internal sealed class SystemLook
{
    private static readonly QHtmlMargins TipMargins = new(6, 4, 6, 4);

    // A set that keeps no presenter alive.
    private static readonly ConditionalWeakTable<Presentation, object?> Followers = [];
    private static volatile SystemLook _current = new();

    private readonly QHtmlTheme _theme = WithLegibleLinks(ReadTheme());
    private readonly IReadOnlyDictionary<QHtmlFontRole, QHtmlFont> _fonts = SystemFontReader.Read();

    // With a context, each event would wait for the thread that came here first, which may since have stopped taking messages.
    static SystemLook()
    {
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            SystemEvents.UserPreferenceChanged += OnPreferenceChanged;
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    private SystemLook()
    {
        OfControls = new HostLook(Restyle);
        OfToolTips = new HostLook(options => AsToolTip(Restyle(options)));
    }

    public static SystemLook Current => _current;

    public HostLook OfControls { get; }

    /// <summary>For a tooltip that is all the view's to paint.</summary>
    public HostLook OfToolTips { get; }

    /// <summary>Has a presentation laid out again whenever the system's look changes.</summary>
    public static void AddFollower(Presentation presentation) => Followers.AddOrUpdate(presentation, null);

    private static void OnPreferenceChanged(object? sender, UserPreferenceChangedEventArgs e)
    {
        _current = new SystemLook();
        foreach (var follower in Followers)
        {
            follower.Key.Invalidate();
        }
    }

    private static QHtmlTheme ReadTheme() => Enum.GetValues<QHtmlSystemColor>().Aggregate(
        QHtmlTheme.Light, static (theme, name) => theme.With(name, new SKColor((uint)Color.FromKnownColor(KnownAs(name)).ToArgb())));

    // Wine's theme has a link colour that is all but the window's.
    private static QHtmlTheme WithLegibleLinks(QHtmlTheme theme)
    {
        const int LeastDistance = 48;
        var link = theme[QHtmlSystemColor.HotLight];
        var window = theme[QHtmlSystemColor.Window];
        int[] distances = [link.Red - window.Red, link.Green - window.Green, link.Blue - window.Blue];
        var standIn = window.Green < 128 ? QHtmlTheme.Dark : QHtmlTheme.Light;
        var isLegible = distances.Max(Math.Abs) >= LeastDistance;
        return isLegible ? theme : theme.With(QHtmlSystemColor.HotLight, standIn[QHtmlSystemColor.HotLight]);
    }

    // These, unlike Windows's own table, follow the dark mode of WinForms.
    private static KnownColor KnownAs(QHtmlSystemColor name) => name switch
    {
        QHtmlSystemColor.ThreeDDarkShadow => KnownColor.ControlDarkDark,
        QHtmlSystemColor.ThreeDLight => KnownColor.ControlLight,
        QHtmlSystemColor.ButtonText => KnownColor.ControlText,
        QHtmlSystemColor.CaptionText => KnownColor.ActiveCaptionText,
        QHtmlSystemColor.HotLight => KnownColor.HotTrack,
        QHtmlSystemColor.InfoBackground => KnownColor.Info,
        _ => Enum.Parse<KnownColor>(name.ToString()),
    };

    private static QHtmlOptions AsToolTip(QHtmlOptions options) => options with
    {
        Background = QHtmlBackground.Always,
        Body = options.Body with
        {
            TextColor = options.Body.TextColor ?? options.Theme[QHtmlSystemColor.InfoText],
            BackgroundColor = options.Body.BackgroundColor ?? options.Theme[QHtmlSystemColor.InfoBackground],
            FontRole = options.Body.FontRole == QHtmlFontRole.Message ? QHtmlFontRole.Tooltip : options.Body.FontRole,
            Margins = options.Body.Margins == default ? TipMargins : options.Body.Margins,
        },
    };

    private QHtmlOptions Restyle(QHtmlOptions options)
    {
        var namesFont = options.FontFamily is not null || options.Fonts != FontLibrary.System;
        return options with
        {
            Theme = options.Theme == QHtmlTheme.Light ? _theme : options.Theme,
            FontRoles = namesFont ? options.FontRoles : FontRolesFor(options),
        };
    }

    private Dictionary<QHtmlFontRole, QHtmlFont> FontRolesFor(QHtmlOptions options)
    {
        var namesSize = options.FontSize != QHtmlOptions.Default.FontSize;
        var roles = new Dictionary<QHtmlFontRole, QHtmlFont>(options.FontRoles);
        foreach (var (role, font) in _fonts)
        {
            roles.TryAdd(role, namesSize ? font with { Size = null } : font);
        }

        return roles;
    }
}
