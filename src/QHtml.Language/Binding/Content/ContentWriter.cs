using System.Text;
using QHtml.CompilerServices;
using QHtml.Language.Cascade;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>Adds content to a container, merging text into runs and settling white space and links on the way.</summary>
internal sealed class ContentWriter(Node root, StyleCascade cascade)
{
    private const int NoStyle = -1;

    private readonly Node _root = root;
    private readonly StringBuilder _run = new();

    // Comments met while a space is undecided, which come after it.
    private readonly List<Node> _held = [];
    private int _runStyle;
    private SourcePlace _runPlace;
    private (int Style, Node? Link)? _space;

    // The undecided white space as it is typed, where CSS may keep it.
    private StringBuilder? _keptSpace;
    private bool _hasContent;

    /// <summary>What comes before the next content on its line.</summary>
    public enum Edge { LineStart, Fixed, Dynamic }

    public Node Container { get; private set; } = root;

    public Edge Before { get; set; }

    /// <summary>Where in the tree the next content stands.</summary>
    public Piece Piece { get; set; } = null!;

    /// <summary>Where in the source it stands, if there are <see cref="Places"/> to keep.</summary>
    public SourcePlace Place { get; set; }

    public NodePlaces? Places { get; init; }

    public bool DropsText { get; init; }

    /// <summary>The link in force there.</summary>
    public Node? Link => cascade.LinkOf(Piece);

    /// <summary>The link that the nodes written so far leave in force.</summary>
    public Node? WrittenLink { get; private set; }

    /// <summary>Whether CSS may keep the white space in the container.</summary>
    public bool KeepsWhiteSpace { get; set; }

    private int Style => cascade.Css is null && !DropsText ? cascade.IndexOf(Piece) : NoStyle;

    public void Space(string text, int start, int end)
    {
        if (DropsText)
        {
            return;
        }

        // What lies among the PARAM and STYLE tags at the top is never content.
        if (KeepsWhiteSpace && (_hasContent || Container != _root))
        {
            (_keptSpace ??= new StringBuilder()).Append(Chars.Slice(text, start, end));
            _space ??= (Style, Link);
        }
        else if (_space is null && Before != Edge.LineStart)
        {
            _space = (Style, Link);
        }
    }

    public void Text(string text, int start, int length)
    {
        if (DropsText)
        {
            return;
        }

        SettleSpace(isNextDynamic: cascade.Css is not null && !IsInsideRun());
        _hasContent = true;
        StartRun(Style, Link).Append(text, start, length);
        Before = Edge.Fixed;
    }

    /// <summary>Adds a tab or an inline box, or a hole or TXT, which may turn out empty.</summary>
    public void Inline(Node node, bool isDynamic = false)
    {
        SettleSpace(isDynamic || cascade.Css is not null);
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

    public Node Styled(NodeKind kind) => WithStyle(new Node(kind), Style);

    /// <summary>Drops the white space on both sides of what comes next.</summary>
    public void EndLine()
    {
        if (KeepsWhiteSpace)
        {
            LeaveSpaceToLayout();
        }

        _space = null;
        ReleaseHeld();
        Before = Edge.LineStart;
    }

    public void LeaveSpaceToLayout() => SettleSpace(isNextDynamic: true);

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
        Places?.Add(container, Place);
    }

    public void Add(Node node)
    {
        Flush();
        Container.Add(node);
        Places?.Add(node, Place);
        _hasContent |= node.Kind is not (NodeKind.Comment or NodeKind.Speech);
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
            var text = WithStyle(new Node(NodeKind.Text).Set(Setting.Text, Value.Of(_run.ToString())), _runStyle);
            Container.Add(text);
            Places?.Add(text, _runPlace);
            _run.Clear();
        }
    }

    private static Node WithStyle(Node node, int style) => style == NoStyle ? node : node.Set(Setting.Style, Value.Of(style));

    // Whether the undecided white space is one space between two words of a run, which is drawn however CSS turns out.
    private bool IsInsideRun() =>
        _run.Length > 0 && _held.Count == 0 && _space?.Link == WrittenLink && Link == WrittenLink && KeptSpace() is null;

    private string? KeptSpace() => _keptSpace is { Length: > 1 } || (_keptSpace is { Length: 1 } && _keptSpace[0] != ' ')
        ? _keptSpace.ToString()
        : null;

    private StringBuilder StartRun(int style, Node? link)
    {
        SetLink(link);
        if (style != _runStyle)
        {
            Flush();
            _runStyle = style;
        }

        _runPlace = _run.Length == 0 ? Place : _runPlace;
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
            var space = WithStyle(new Node(NodeKind.Space), style);
            Add(KeptSpace() is { } kept ? space.Set(Setting.Text, Value.Of(kept)) : space);
        }
        else
        {
            StartRun(style, link).Append(' ');
        }

        _keptSpace?.Clear();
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
