using System.Text;
using QHtml.CompilerServices;
using QHtml.Language.Cascade;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>Adds content to a container, merging text into runs and settling white space and links on the way.</summary>
internal sealed class ContentWriter(Node root, StyleCascade cascade)
{
    private readonly StringBuilder _run = new();

    // Comments met while a space is undecided, which come after it.
    private readonly List<Node> _held = [];
    private int _runStyle;
    private (int Style, Node? Link)? _space;

    /// <summary>What comes before the next content on its line.</summary>
    public enum Edge { LineStart, Fixed, Dynamic }

    public Node Container { get; private set; } = root;

    public Edge Before { get; set; }

    /// <summary>Where in the tree the next content stands.</summary>
    public Piece Piece { get; set; } = null!;

    /// <summary>The link in force there.</summary>
    public Node? Link => cascade.LinkOf(Piece);

    /// <summary>The link that the nodes written so far leave in force.</summary>
    public Node? WrittenLink { get; private set; }

    private int Style => cascade.IndexOf(Piece);

    public void Space()
    {
        if (_space is null && Before != Edge.LineStart)
        {
            _space = (Style, Link);
        }
    }

    public void Text(string text, int start, int length)
    {
        SettleSpace(isNextDynamic: false);
        StartRun(Style, Link).Append(text, start, length);
        Before = Edge.Fixed;
    }

    /// <summary>Adds a tab or an inline box, or a hole or TXT, which may turn out empty.</summary>
    public void Inline(Node node, bool isDynamic = false)
    {
        SettleSpace(isDynamic);
        SetLink(Link);
        Add(node);
        Before = isDynamic ? Edge.Dynamic : Edge.Fixed;
    }

    /// <summary>Adds a comment or speech tag, which white space runs on through.</summary>
    public void Aside(Node node)
    {
        if (_space is null)
        {
            Add(node);
        }
        else
        {
            _held.Add(node);
        }
    }

    public Node Styled(NodeKind kind) => new Node(kind).Set(Setting.Style, Value.Of(Style));

    /// <summary>Drops the white space on both sides of what comes next.</summary>
    public void EndLine()
    {
        _space = null;
        ReleaseHeld();
        Before = Edge.LineStart;
    }

    /// <summary>Leaves the white space so far to the layout, at the edge of IF, FOR or a fragment.</summary>
    public void EndStretch(Node? link)
    {
        SettleSpace(isNextDynamic: true);
        SetLink(link);
        Flush();
    }

    public void MoveTo(Node container)
    {
        Flush();
        Container = container;
    }

    public void Add(Node node)
    {
        Flush();
        Container.Add(node);
    }

    public void SetLink(Node? link)
    {
        if (link != WrittenLink)
        {
            Add(link ?? new Node(NodeKind.LinkEnd));
            WrittenLink = link;
        }
    }

    public void Flush()
    {
        if (_run.Length > 0)
        {
            Container.Add(new Node(NodeKind.Text).Set(Setting.Text, Value.Of(_run.ToString())).Set(Setting.Style, Value.Of(_runStyle)));
            _run.Clear();
        }
    }

    private StringBuilder StartRun(int style, Node? link)
    {
        SetLink(link);
        if (style != _runStyle)
        {
            Flush();
            _runStyle = style;
        }

        return _run;
    }

    private void SettleSpace(bool isNextDynamic)
    {
        if (_space is not var (style, link))
        {
            return;
        }

        _space = null;
        if (isNextDynamic || Before == Edge.Dynamic)
        {
            SetLink(link);
            Add(new Node(NodeKind.Space).Set(Setting.Style, Value.Of(style)));
        }
        else
        {
            StartRun(style, link).Append(' ');
        }

        ReleaseHeld();
    }

    private void ReleaseHeld()
    {
        foreach (var node in _held)
        {
            Add(node);
        }

        _held.Clear();
    }
}
