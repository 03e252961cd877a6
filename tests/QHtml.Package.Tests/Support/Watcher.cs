using System.Diagnostics;
using System.Text;

namespace QHtml.Package.Tests.Support;

/// <summary>A project under "dotnet watch", whose program keeps printing lines.</summary>
internal sealed class Watcher(ProjectFolder app) : IAsyncDisposable
{
    private readonly Process _watch = Command.Start("dotnet", app.PathOf(""), "watch", "--non-interactive");

    /// <summary>The rest of the next line that starts so.</summary>
    public async Task<string> ReadAfter(string start)
    {
        var seen = new StringBuilder();
        var deadline = Task.Delay(TimeSpan.FromMinutes(3), TestContext.Current.CancellationToken);
        while (_watch.StandardOutput.ReadLineAsync() is var next && await Task.WhenAny(next, deadline) == next && await next is { } line)
        {
            if (line.StartsWith(start, StringComparison.Ordinal))
            {
                return line[start.Length..];
            }

            seen.AppendLine(line);
        }

        throw new InvalidOperationException($"dotnet watch never printed '{start}', only:\n{seen}");
    }

    public async Task<string> Edit(string file, Func<int, string> text, string expected)
    {
        var reloaded = ReadAfter(expected);

        // The program starts before the watcher does, so a first edit can go unseen.
        for (var edit = 0; !reloaded.IsCompleted; edit++)
        {
            app.Write(file, text(edit));
            await Task.WhenAny(reloaded, Task.Delay(TimeSpan.FromSeconds(3), TestContext.Current.CancellationToken));
        }

        return await reloaded;
    }

    public async ValueTask DisposeAsync()
    {
        _watch.Kill(entireProcessTree: true);
        await _watch.WaitForExitAsync(TestContext.Current.CancellationToken);
        _watch.Dispose();
    }
}
