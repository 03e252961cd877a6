using QHtml.CompilerServices;
using QHtml.Language.Expanding;
using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>Changes the names in force at the edges of what expanding has written out. None of it makes a node of its own.</summary>
internal sealed class PartBinder(ComponentBinder components, MessageBinder messages, ContentWriter writer, Symbols symbols)
{
    private readonly Stack<(Frame Frame, List<SlotBinding>? Bindings)> _outer = new();

    public void Open(Token tag, Mark mark)
    {
        var hasArguments = mark is ComponentMark or MessageMark;
        _outer.Push((symbols.Frame, hasArguments ? symbols.Scope.Bindings : null));
        if (hasArguments)
        {
            symbols.Scope.Bindings = [];
        }

        switch (mark)
        {
            case ComponentMark use:
                symbols.Frame = components.Bind(tag, use.Component);
                break;
            case MessageMark message:
                symbols.Frame = messages.Bind(tag, message.Wordings);
                break;
            case CountMark sign when messages.HoleOf(sign.Count) is { } hole:
                var count = writer.Styled(NodeKind.Hole).Set(Setting.Value, symbols.Scope.Bind(SlotType.Content, hole));
                writer.Inline(count, isDynamic: true);
                break;
            case var _ when mark == Mark.SlotContent:
                symbols.Frame = symbols.Frame.Caller!;
                break;
        }
    }

    public void Close()
    {
        var (frame, outer) = _outer.Pop();
        symbols.Frame = frame;
        if (outer is null)
        {
            return;
        }

        var inner = symbols.Scope.Bindings;
        symbols.Scope.Bindings = outer;
        outer.AddRange(inner.Exists(binding => binding is LocalBinding) ? [new GroupBinding(inner)] : inner);
    }
}
