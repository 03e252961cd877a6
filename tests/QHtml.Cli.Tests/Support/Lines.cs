using System.Threading.Channels;

namespace QHtml.Cli.Tests.Support;

/// <summary>The output of a command that is still running.</summary>
internal sealed class Lines : StringWriter
{
    public Channel<string> Written { get; } = Channel.CreateUnbounded<string>();

    public override void WriteLine(string value) => Written.Writer.TryWrite(value);
}
