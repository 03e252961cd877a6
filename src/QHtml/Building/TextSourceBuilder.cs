using System.Globalization;
using QHtml.CompilerServices;
using QHtml.Language;
using QHtml.Language.Templates;
using QHtml.Resources;
using QHtml.Templates;

namespace QHtml.Building;

/// <summary>Gets a TXT's text from its callback, file or resource, and builds it in place. One serves one layout.</summary>
internal sealed class TextSourceBuilder(TemplateWalker walker)
{
    // Each TXT within TXT costs a file look-up however short it is, so each counts as at least this much text.
    private const int LeastNestedCost = 256;

    private readonly NodeReader _reader = walker.Reader;
    private long _total;
    private bool _wasTooDeep;

    public void Add(Node node)
    {
        var place = _reader.Place(node);
        if (_reader.Frame.FragmentDepth >= Limits.TextSourceNesting)
        {
            _reader.Problems.Add(
                Problems.PastLimit,
                QHtmlSeverity.Error,
                "TXT is nested within TXT deeper than the limit of 16. Does a file include itself?",
                place);
            _wasTooDeep = true;
        }

        // A file that includes itself twice would otherwise be read 2 to the 16th times before the refusal.
        if (_total > Limits.TextSourceTotal || (_wasTooDeep && _reader.Frame.FragmentDepth > 0))
        {
            return;
        }

        var memo = _reader.Frame.View.Memo;
        var answer = memo.Recall<Answer>() ?? memo.Keep(Ask(node, memo.Outdated<Answer>()));
        _reader.Problems.Add(answer.Problem, place);
        if (answer.LacksCallback)
        {
            var tag = node[Setting.Name].Text ?? node[Setting.Id].Number.ToString(CultureInfo.InvariantCulture);
            _reader.Problems.Add(
                Problems.NoCallback, QHtmlSeverity.Warning, $"Nothing supplies the text of the TXT '{tag}', so it is empty.", place);
        }

        _total += Math.Max(answer.Text.Length, _reader.Frame.FragmentDepth > 0 ? LeastNestedCost : 0);
        _total += answer.Fragment?.LinkedLength ?? 0;
        if (_total > Limits.TextSourceTotal)
        {
            _reader.Problems.Add(
                Problems.PastLimit, QHtmlSeverity.Error, "The TXT tags supply more text than the limit of 4 MiB in all.", place);
        }
        else if (answer.Fragment is { } fragment)
        {
            Walk(fragment, place);
        }
        else
        {
            walker.Texts.Value(answer.Text, _reader.RunOf(node), node, isOneLine: FormatOf(node) == TextFormat.None);
        }
    }

    private static TextFormat FormatOf(Node node) => (TextFormat)(int)node[Setting.Format].Number;

    private Answer Ask(Node node, Answer? outdated)
    {
        var (file, resource, size) = (node[Setting.File].Text, node[Setting.Resource].Text, (int)node[Setting.Size].Number);
        var (lacksCallback, text, problem) = (false, (string?)null, (SourceProblem?)null);
        if (node[Setting.Callback].Text is { } callback)
        {
            var found = _reader.Find(file, null);
            var request = new TextRequest
            {
                Id = node.Has(Setting.Id) ? (int)node[Setting.Id].Number : null,
                Name = node[Setting.Name].Text,
                File = file,
                Resource = resource,
                Size = size,
                Source = found.Value,
                Items = _reader.LoopItems(),
            };
            problem = found.Problem;
            lacksCallback = !_reader.Frame.View.Callbacks.TryGetText(callback, request, out text);
        }
        else if (!string.IsNullOrEmpty(file) || resource is not null)
        {
            var codePage = node[Setting.CodePage] is { Kind: ValueKind.Number } number
                ? number.Number.ToString(CultureInfo.InvariantCulture)
                : node[Setting.CodePage].Text;
            (text, problem) = Sources.ReadText(_reader.Sources, file, resource, codePage, size);
        }

        text ??= "";
        var hasSameSheets = outdated?.Fragment?.LinkedFrom is not { } linkedFrom || linkedFrom == _reader.Sources;
        var isSame = outdated is not null && outdated.Node == node && outdated.Text == text && hasSameSheets;
        var fragment = isSame ? outdated!.Fragment : Parse(node, text);
        return new Answer(node, text, fragment, problem, lacksCallback);
    }

    private Fragment? Parse(Node node, string text)
    {
        var template = _reader.Frame.Styles.Template;
        var format = FormatOf(node);
        return template.Parser is { } parser && text.Length is > 0 and <= Limits.TextSourceTotal
            && (format == TextFormat.Html || (format == TextFormat.Auto && parser.LooksLikeMarkup(text)))
            ? parser.ParseFragment(text, template.Styles.Template.Styles[node.StyleIndex], _reader.Sources)
            : null;
    }

    private void Walk(Fragment fragment, Node place)
    {
        foreach (var problem in fragment.Diagnostics)
        {
            var source = problem.File is null ? "the TXT's markup" : $"the TXT's sheet '{problem.File}'";
            _reader.Problems.Add(
                problem.Id,
                problem.Severity,
                $"In {source}, at line {problem.Line}, column {problem.Column}: {problem.Message}",
                place);
        }

        var frame = _reader.Frame;
        var link = walker.Links.State;
        _reader.Frame.FragmentTag = place;
        _reader.Frame.FragmentDepth++;
        _reader.EnterRoot(fragment.Template, frame.Styles.DefaultFont, _reader.Styles.Current.Text);
        walker.Walk(fragment.Template.Root);
        _reader.Styles.Leave();
        walker.Links.Restore(link);
        _reader.Frame = frame;
    }

    private sealed record Answer(Node Node, string Text, Fragment? Fragment, SourceProblem? Problem, bool LacksCallback);
}
