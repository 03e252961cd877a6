using QHtml.Language.Cascade;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>
/// Moves the content writer into and out of elements, in markup with CSS. Any of them may turn out inline, or not displayed,
/// so white space at their edges is left to the layout, and each ends with the link in force that it started with.
/// </summary>
internal sealed class ElementWriter
{
    private readonly ContentWriter _writer;
    private readonly Stack<OpenElement> _open = new();

    public ElementWriter(ContentWriter writer, StyledElement root)
    {
        _writer = writer;
        writer.KeepsWhiteSpace = root.MayKeepWhiteSpace;
    }

    public void Open(StyledElement element, Node node, Node? link)
    {
        EndText(element);
        _writer.SetLink(link);
        _open.Push(new OpenElement(element, _writer.Container, link));
        _writer.MoveTo(node);
        _writer.KeepsWhiteSpace = element.MayKeepWhiteSpace;
    }

    /// <summary>Goes back to the parent, to which the caller adds the node.</summary>
    public void Close()
    {
        var (element, outer, link) = _open.Pop();
        EndText(element);
        _writer.SetLink(link);
        _writer.MoveTo(outer);
        _writer.KeepsWhiteSpace = element.Parent!.MayKeepWhiteSpace;
    }

    /// <summary>Adds an element that holds no content.</summary>
    public void Add(StyledElement element, Node node)
    {
        EndText(element);
        if (!element.EndsLines)
        {
            _writer.SetLink(_writer.Link);
        }

        _writer.Add(node);
    }

    private void EndText(StyledElement element)
    {
        if (element.EndsLines && !_writer.KeepsWhiteSpace)
        {
            _writer.EndLine();
        }
        else
        {
            _writer.LeaveSpaceToLayout();
            _writer.Before = element.EndsLines ? ContentWriter.Edge.LineStart : ContentWriter.Edge.Dynamic;
        }
    }

    private readonly record struct OpenElement(StyledElement Element, Node Outer, Node? Link);
}
