using QHtml.Language.Binding;
using QHtml.Language.Links;

namespace QHtml.Tests.Language;

public class CancellationTests
{
    private const string Text = "<link rel=stylesheet href=a.css><table><tr><td><b>a</b></td></tr></table>";

    [Fact]
    public void Binding_stops_before_it_reads_a_linked_file()
    {
        using var cancellation = new CancellationTokenSource();
        cancellation.Cancel();
        var files = new CancellingFiles(cancellation);
        var options = new BindOptions { LinkedFiles = files, Cancellation = cancellation.Token };

        Assert.Throws<OperationCanceledException>(() => Markup.Bind(Text, options));
        Assert.False(files.WasRead);
    }

    [Fact]
    public void Binding_stops_halfway_and_leaves_nothing_behind_for_the_next()
    {
        using var cancellation = new CancellationTokenSource();
        var options = new BindOptions { LinkedFiles = new CancellingFiles(cancellation), Cancellation = cancellation.Token };
        var before = Bound.Outline("<p>a<i>b</i>");

        Assert.Throws<OperationCanceledException>(() => Markup.Bind(Text, options));
        Assert.Equal(before, Bound.Outline("<p>a<i>b</i>"));
    }

    private sealed class CancellingFiles(CancellationTokenSource cancellation) : ILinkedFiles
    {
        public bool WasRead { get; private set; }

        public LinkedFile Read(string path)
        {
            WasRead = true;
            cancellation.Cancel();
            return new LinkedFile(path, "b { color: red }");
        }

        public IReadOnlyList<string> LanguagesOf(string path) => [];
    }
}
