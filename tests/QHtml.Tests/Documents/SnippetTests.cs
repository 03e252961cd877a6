using System.Text.Json;
using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Styles;
using QHtml.Tests.Language;
using QHtml.Tests.Styles;

namespace QHtml.Tests.Documents;

/// <summary>Tooltips and labels of real Qt and Swing programs. The Qt ones carry the runs that Qt made of them.</summary>
public class SnippetTests(ITestOutputHelper output)
{
    private const uint Black = 0xFF000000;
    private const int LightestBold = 600;

    [Fact]
    public void Nearly_all_give_no_warning_or_error() => AssertNearlyAll(Snippets(), 448, snippet =>
    {
        using var view = QHtmlDocument.Parse(MarkupOf(snippet));

        // The pictures are in their programs, mostly under Qt's ":/" names.
        return view.Diagnostics.FirstOrDefault(found => found.Severity != QHtmlSeverity.Hint && found.Id is not ("QH4001" or "QH4002"))
            ?.ToString();
    });

    [Fact]
    public void Nearly_all_have_the_look_that_Qt_gives_each_character() =>
        AssertNearlyAll(Snippets().FindAll(snippet => snippet.TryGetProperty("qt", out _)), 384, snippet =>
        {
            var expected = LettersOfQt(snippet.GetProperty("qt").GetProperty("runs"));
            var actual = LettersOf(MarkupOf(snippet));
            var same = expected.Zip(actual).TakeWhile(pair => pair.First.Fits(pair.Second)).Count();
            return same == expected.Count && same == actual.Count
                ? null
                : $"at {same}, Qt has {expected.ElementAtOrDefault(same)} and we have {actual.ElementAtOrDefault(same)}";
        });

    private static List<JsonElement> Snippets() =>
        [.. File.ReadLines(Repository.Outside("snippets.jsonl")).Select(line => JsonSerializer.Deserialize<JsonElement>(line))];

    private static string MarkupOf(JsonElement snippet) => snippet.GetProperty("markup").GetString();

    // Qt has a character of its own for a picture.
    private static IEnumerable<char> Visible(string text) => text.Where(c => !char.IsWhiteSpace(c) && c != '\uFFFC');

    private static List<Letter> LettersOfQt(JsonElement runs) => [.. runs.EnumerateArray().SelectMany(run =>
    {
        bool Is(string name) => run.GetProperty(name).GetBoolean();
        var color = run.GetProperty("color").GetString() is { } hex ? Black | Convert.ToUInt32(hex[1..], 16) : Black;
        var place = Enum.Parse<VerticalAlign>(run.GetProperty("valign").GetString(), ignoreCase: true);
        return Visible(run.GetProperty("text").GetString())
            .Select(c => new Letter(c, Is("bold"), Is("italic"), Is("underline"), Is("mono"), place, color, Is("link")));
    })];

    private static List<Letter> LettersOf(string markup)
    {
        var walk = StyleWalk.Of(markup);
        var styles = walk.Elements.ToDictionary(element => element.Node, element => element.Style);
        var runs = new Queue<(string Text, TextStyle Style)>(walk.Runs);
        var letters = new List<Letter>();
        var isLink = false;
        Visit(walk.Elements[0].Node, VerticalAlign.Baseline);
        return letters;

        void Visit(Node node, VerticalAlign place)
        {
            if (node.Kind is NodeKind.LinkStart or NodeKind.LinkEnd)
            {
                isLink = node.Kind == NodeKind.LinkStart;
            }
            else if (node.Kind == NodeKind.Text)
            {
                var (text, style) = runs.Dequeue();
                letters.AddRange(Visible(text).Select(c => Letter.Of(c, style, place, isLink)));
            }

            var own = styles.GetValueOrDefault(node)?.Box.VerticalAlign;
            foreach (var child in Bound.Children(node))
            {
                Visit(child, own is VerticalAlign.Sub or VerticalAlign.Super ? own.Value : place);
            }
        }
    }

    private void AssertNearlyAll(List<JsonElement> snippets, int count, Func<JsonElement, string> findFault)
    {
        var faults = snippets.Select(snippet => findFault(snippet) is { } fault ? $"{snippet.GetProperty("path")}: {fault}" : null)
            .OfType<string>().ToList();
        var report = $"{count - faults.Count} of {count} are right.\n{string.Join('\n', faults)}";
        output.WriteLine(report);

        Assert.Equal(count, snippets.Count);
        Assert.True(faults.Count <= count / 100, report);
    }

    private sealed record Letter(
        char Character, bool IsBold, bool IsItalic, bool IsUnderlined, bool IsFixedPitch, VerticalAlign Place, uint Color, bool IsLink)
    {
        public static Letter Of(char character, TextStyle style, VerticalAlign place, bool isLink)
        {
            var family = style.Families ?? "";
            var isFixedPitch = family.Contains("mono", StringComparison.OrdinalIgnoreCase)
                || family.Contains("courier", StringComparison.OrdinalIgnoreCase);
            var placed = style.Rise switch { > 0 => VerticalAlign.Super, < 0 => VerticalAlign.Sub, _ => place };
            var isBold = style.Weight >= LightestBold;
            return new(character, isBold, style.IsItalic, style.Underline is not null, isFixedPitch, placed, style.FillColor.Argb, isLink);
        }

        /// <summary>A link keeps our colour.</summary>
        public bool Fits(Letter ours) => ours == (IsLink ? this with { Color = ours.Color } : this);
    }
}
