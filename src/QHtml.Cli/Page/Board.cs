using System.Diagnostics;
using QHtml.Cli.Files;
using QHtml.Cli.Previews.Live;

namespace QHtml.Cli.Page;

/// <summary>One view on the page. It comes without its drawing where the page has that already, or where it is not drawn yet.</summary>
internal sealed record ShownView(string Name, Drawing? Drawing);

/// <summary>All the views, and the version to ask for news after.</summary>
internal sealed record News(long Version, IReadOnlyList<ShownView> Views);

/// <summary>The drawings of all views under one setting of the switches.</summary>
/// <param name="draw">Takes a view's name and its last picture here. Gives its drawing, and the watch on the files that it used.</param>
/// <param name="nextVersion">Gives a higher number each time.</param>
internal sealed class Board(Func<string, Picture?, (Drawing Drawing, FileWatch Watch)> draw, Func<long> nextVersion)
{
    // After this long the page gets what is ready, so that a long list fills in from the top.
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(80);

    private Dictionary<string, Entry> _entries = [];
    private IReadOnlyList<string> _names = [];
    private long _version = nextVersion();

    /// <summary>Draws what is outdated. Null where nothing has changed after that version.</summary>
    public News? Refresh(IReadOnlyList<string> names, long after)
    {
        if (!names.SequenceEqual(_names))
        {
            _names = names;
            _entries = names.ToDictionary(name => name, name => _entries.GetValueOrDefault(name) ?? new Entry());
            _version = nextVersion();
        }

        var started = Stopwatch.GetTimestamp();
        foreach (var name in names)
        {
            var entry = _entries[name];

            // A file that has just changed may be half saved, so it must rest until the next look.
            if (entry.Watch?.Refresh() == true)
            {
                entry.IsOutdated = true;
            }
            else if (entry.IsOutdated && Stopwatch.GetElapsedTime(started) < Turn)
            {
                (entry.Drawing, entry.Watch) = draw(name, entry.Drawing?.Picture);
                entry.IsOutdated = false;
                entry.Version = _version = nextVersion();
            }
        }

        // A higher version than any here is from an earlier run of the tool.
        var known = after > _version ? 0 : after;
        return known == _version ? null : new News(_version, [.. names.Select(name => Show(name, known))]);
    }

    private ShownView Show(string name, long known) => new(name, _entries[name].Version > known ? _entries[name].Drawing : null);

    private sealed class Entry
    {
        public Drawing? Drawing { get; set; }

        public FileWatch? Watch { get; set; }

        public bool IsOutdated { get; set; } = true;

        public long Version { get; set; }
    }
}
