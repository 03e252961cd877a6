using QHtml.CompilerServices;
using QHtml.Language.Cascade;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>Walks a mended tree once, and hands each step to the part that writes its share of the template.</summary>
internal sealed class Binder
{
    private readonly ElementTree _tree;
    private readonly BindOptions _options;
    private readonly Reporter _reporter;
    private readonly Node _root = new(NodeKind.Document);
    private readonly Symbols _symbols = new();
    private readonly TagReader _tag;
    private readonly CallbackTable _callbacks;
    private readonly StyleCascade _cascade;
    private readonly ContentWriter _writer;
    private readonly ParameterBinder _parameters;
    private readonly TextBinder _text;
    private readonly LeafBinder _leaves;
    private readonly BoxBinder _boxes;
    private readonly LogicBinder _logic;
    private readonly ArgumentReader _arguments;
    private readonly PartBinder _parts;

    // Null for markup without CSS.
    private readonly StyleBinder? _styles;
    private bool _hasBody;
    private bool _hasSound;

    public Binder(ElementTree tree, IReadOnlyList<Sheet> sheets, BindOptions options, Reporter reporter)
    {
        _tree = tree;
        _options = options;
        _reporter = reporter;

        var text = tree.Source.Text;
        var holes = new HoleParser(text, _symbols, reporter);
        var values = new ValueBinder(text, _symbols, holes, reporter, options.IsFragment);
        var members = new MemberNames(options);
        _tag = new TagReader(tree.Source, values, reporter);
        _callbacks = new CallbackTable(members, reporter);
        _parameters = new ParameterBinder(_tag, _symbols, members, reporter);
        var css = CssCascade.IsNeeded(tree, sheets)
            ? new CssCascade(tree, sheets, options.IsFragment, reporter, options.Cancellation)
            : null;
        _cascade = new StyleCascade(tree, css, options.InitialStyle, reporter);
        _writer = new ContentWriter(_root, _cascade)
        {
            Before = options.IsFragment ? ContentWriter.Edge.Dynamic : ContentWriter.Edge.LineStart,
            Places = options.Places,
            DropsText = options.IsCheckOnly,
        };
        _text = new TextBinder(text, _writer, _symbols, holes, values, reporter, options.IsFragment);
        _leaves = new LeafBinder(_tag, _writer, _symbols, _callbacks, options, reporter);

        _arguments = new ArgumentReader(tree.Source, values, _symbols, reporter);
        var messages = new MessageBinder(_arguments, _symbols, reporter);
        _parts = new PartBinder(new ComponentBinder(tree, _tag, _arguments, _symbols, reporter), messages, _writer, _symbols);

        var header = new LogicHeader(tree.Source, _tag, values, holes, _symbols, members, reporter) { Messages = messages };
        _logic = new LogicBinder(header, _writer, _cascade, _symbols);
        _styles = css is null ? null : new StyleBinder(tree, reporter.Sources, _cascade, _writer, values, holes, header, _symbols);
        _boxes = new BoxBinder(_tag, _writer, _cascade, _styles);
    }

    /// <param name="typed">The document's own tokens, before anything was written out.</param>
    public BoundDocument Bind(TokenList typed)
    {
        DeclareParameters();
        _styles?.Start(_root);
        for (var index = 0; index < _tree.Steps.Count; index++)
        {
            _options.Cancellation.ThrowIfCancellationRequested();
            _styles?.WriteSpans(index);
            var step = _tree.Steps[index];
            _writer.Piece = step.Piece;
            _writer.Place = _options.Places is null ? default : PlaceOf(step);
            Take(step);
        }

        EndDocument();
        DocumentFacts.Write(_tree, _root);
        _parameters.ReportUnused(typed);
        var callbacks = _callbacks.Finish();
        var template = new Template(_cascade.Styles, _root) { Terms = _styles?.Finish(_tag.Files, _reporter) ?? [] };
        var sources = _reporter.Sources;
        var files = sources.HasOthers ? [.. _tag.Files.Concat(_arguments.ListPictures()).Select(sources.Locate).Distinct()] : _tag.Files;
        return new BoundDocument(
            template, _parameters.Parameters, _symbols.Scope.Bindings, callbacks, files, _reporter.Finish(), _reporter.DisabledIds)
        {
            Sources = sources,
        };
    }

    // Before all else, since a hole may come before its PARAM.
    private void DeclareParameters()
    {
        _symbols.Frame.IsTyped = _tree.Parameters.Count > 0;
        foreach (var element in _tree.Parameters)
        {
            ReadAttributes(element);
            _parameters.Declare();
        }
    }

    private SourcePlace PlaceOf(Step step)
    {
        var element = step.Element ?? step.Piece.Element;
        return _reporter.Sources.Locate(element.Tag is null ? step.Text : _tree.TokenOf(element).Span);
    }

    private void ReadAttributes(Element element) => _tag.MoveTo(_tree.TokenOf(element), element.Tag!);

    private void Take(Step step)
    {
        switch (step.Kind)
        {
            case StepKind.Open:
                Open(step.Piece);
                break;
            case StepKind.Close:
                Close(step.Element!);
                break;
            case StepKind.Leaf when step.Element!.Kind is TagKind.Body or TagKind.Sound:
                BindDocumentTag(step.Piece);
                break;
            case StepKind.Leaf:
                BindLeaf(step.Piece);
                break;
            case StepKind.Ignored:
                ReadAttributes(step.Element!);
                break;
            case StepKind.Text:
                _text.Bind(step.Text);
                break;
            case StepKind.Character:
                _writer.Text(step.Character.ToString(), 0, 1);
                break;
            case StepKind.Comment or StepKind.Speech:
                var aside = new Node(step.Kind == StepKind.Comment ? NodeKind.Comment : NodeKind.Speech);
                _writer.Aside(aside.Set(Setting.Text, Value.Of(Chars.Slice(_tree.Source.Text, step.Text.Start, step.Text.End))));
                break;
        }
    }

    private void Open(Piece piece)
    {
        var element = piece.Element;
        if (element.Kind == TagKind.Part)
        {
            _parts.Open(_tree.TokenOf(element), _tree.Source.MarkOf(element.Token)!);
            return;
        }

        // An IF's attributes are read with its first branch.
        if (element.Tag is not null && element.Kind != TagKind.If)
        {
            ReadAttributes(element);
        }

        if (element.IsLogic)
        {
            _logic.Open(element);
            return;
        }

        _styles?.BindAttributes(element);
        if (element.Tag is { IsStyle: true })
        {
            _cascade.Enter(piece, element.Kind switch
            {
                TagKind.Font => _tag.Apply(new Node(NodeKind.Style)),
                TagKind.Link => _leaves.Link(),
                _ => null,
            });
        }
        else
        {
            _boxes.Open(piece);
        }
    }

    private void Close(Element element)
    {
        if (element.Kind == TagKind.Part)
        {
            _parts.Close();
        }
        else if (element.IsLogic)
        {
            _logic.Close(element);
        }
        else if (element.Tag is not { IsStyle: true })
        {
            _boxes.Close(element);
        }
    }

    private void BindLeaf(Piece piece)
    {
        var kind = piece.Element.Kind;
        ReadAttributes(piece.Element);
        var css = (IReadOnlyList<Longhand>?)_cascade.Css?.Outline.Of(piece.Element)?.Declarations ?? [];
        var node = kind switch
        {
            TagKind.Break => _writer.Styled(NodeKind.Break),
            TagKind.Rule => _tag.Apply(new Node(NodeKind.Rule)),
            TagKind.Image => _leaves.Image(),
            TagKind.Doc => _leaves.Doc(css),
            TagKind.Control => _leaves.Control(css),
            _ => _leaves.TextSource(),
        };
        _styles?.BindAttributes(piece.Element);
        if (node is null)
        {
            return;
        }

        _cascade.Enter(piece, node);
        if (_styles is not null)
        {
            _styles.WriteLeaf(piece.Element, node);
        }
        else if (kind is TagKind.Break or TagKind.Rule)
        {
            _writer.EndLine();
            _writer.Add(node);
        }
        else
        {
            _writer.Inline(node, isDynamic: kind == TagKind.TextSource);
        }
    }

    private void BindDocumentTag(Piece piece)
    {
        var element = piece.Element;
        ref var isRepeat = ref element.Kind == TagKind.Body ? ref _hasBody : ref _hasSound;
        if (_options.IsFragment)
        {
            return;
        }

        if (isRepeat)
        {
            _reporter.Add(Rules.SecondBody, _tree.TokenOf(element).Span,
                $"Only the first {element.Tag!.Name} counts, so this one is ignored. Move its attributes there.");
            return;
        }

        isRepeat = true;
        ReadAttributes(element);
        if (element.Kind == TagKind.Sound)
        {
            _root.Add(_leaves.Sound());
            return;
        }

        _tag.Apply(_root, _logic.IsInside ? "BODY counts for the whole document and takes no hole inside IF or FOR" : null);
        _tag.AddCustomAttributes(_root);
        _cascade.Enter(piece, _root);
    }

    private void EndDocument()
    {
        if (_options.IsFragment)
        {
            _writer.EndStretch(null);
        }

        // A file's last line end is no content, even where CSS keeps white space.
        _writer.KeepsWhiteSpace = false;
        _writer.EndLine();
        _writer.SetLink(null);
        _writer.Flush();
        if (_symbols.Scope.SlotCount > 0)
        {
            _root.Set(Setting.SlotCount, Value.Of(_symbols.Scope.SlotCount));
        }
    }
}
