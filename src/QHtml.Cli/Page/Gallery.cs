using System.Diagnostics;
using QHtml.Build;
using QHtml.Cli.Files;
using QHtml.Cli.Previews;
using QHtml.Cli.Previews.Live;

namespace QHtml.Cli.Page;

/// <summary>The views under some paths. It looks at the disk only while a page is asking.</summary>
/// <param name="paths">Files and folders, as the user named them.</param>
/// <param name="defaults">How to draw, where no switch says.</param>
internal sealed class Gallery(IReadOnlyList<string> paths, PreviewRequest defaults)
{
    private const int MostBoards = 4;

    // Searching a large folder takes long, so it may have only this share of the time.
    private const int RestPerSearch = 20;

    // A page that has gone away is noticed only when it is answered.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    private readonly object _gate = new();
    private readonly DiskFiles _disk = new();
    private readonly List<(Switches Switches, Board Board)> _boards = [];
    private readonly Dictionary<string, Picture> _lastGood = [];
    private readonly string[] _roots = [.. paths.Where(Directory.Exists)];
    private List<string> _names = [];
    private long _nextSearch;

    // Starts at the time, so that a page which outlives one run of the tool takes all of the next one's drawings for new.
    private long _version = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

    public Switches Defaults { get; } = Switches.Of(defaults);

    /// <summary>Returns once something has changed after that version, or with null after a while.</summary>
    public async Task<News?> WaitAsync(Switches switches, long after, CancellationToken cancellation)
    {
        var started = Stopwatch.GetTimestamp();
        while (Stopwatch.GetElapsedTime(started) < LongestWait)
        {
            lock (_gate)
            {
                if (BoardFor(switches).Refresh(FindViews(), after) is { } news)
                {
                    return news;
                }
            }

            await Task.Delay(FileWatch.Quickly, cancellation);
        }

        return null;
    }

    private Board BoardFor(Switches switches)
    {
        var board = _boards.Find(known => known.Switches == switches).Board;
        if (board is null)
        {
            var request = switches.ApplyTo(defaults);
            board = new Board((name, shown) => Draw(request with { File = name }, shown), () => ++_version);
        }

        _boards.Remove((switches, board));
        _boards.Add((switches, board));
        _boards.RemoveRange(0, Math.Max(0, _boards.Count - MostBoards));
        return board;
    }

    private List<string> FindViews()
    {
        var started = Stopwatch.GetTimestamp();
        if (started >= _nextSearch)
        {
            // A folder that cannot be read has no views to show. A lone dash would mean standard input.
            var found = paths.SelectMany(path => _roots.Contains(path) ? MarkupFinder.In(path, _ => { }) : [path]);
            var names = found.Select(name => name == TextFile.StandardInput ? "./-" : name);
            _names = [.. names.DistinctBy(Path.GetFullPath, DiskPaths.Comparer)];
            _nextSearch = started + ((Stopwatch.GetTimestamp() - started) * RestPerSearch);
        }

        return _names;
    }

    // A picture of other switches is the last good one only where these have none.
    private (Drawing, FileWatch) Draw(PreviewRequest request, Picture? shown)
    {
        var path = Path.GetFullPath(request.File);
        var files = UsedFiles.ForPreview(path, _disk, request.Options.SearchPaths, _roots);
        var drawing = Draughtsman.Draw(request, files, () => new ViewIndex(_disk, _roots).UsersOf(path).Any());
        if (drawing.Picture is { } picture)
        {
            _lastGood[request.File] = picture;
        }

        return (drawing.Or(shown ?? _lastGood.GetValueOrDefault(request.File)), files.Watch);
    }
}
