using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Resources;
using QHtml.Text.Fonts;

namespace QHtml.Templates;

/// <summary>The fonts of a template's <c>@font-face</c> rules. They are read again only when one of their files is another.</summary>
internal sealed class EmbeddedFonts(Node[] rules)
{
    private Loading? _latest;

    /// <param name="scope">Where the files are.</param>
    /// <param name="report">Is told of each rule whose font cannot be used.</param>
    public DeclaredFonts Load(SourceScope scope, Action<SourceProblem, Node> report)
    {
        var found = Array.ConvertAll(rules, rule => Sources.Find(scope, rule[Setting.Source].Text, null));
        var keys = Array.ConvertAll(found, static source => source.Value?.Key);
        var loading = _latest;
        if (loading is null || !loading.Keys.SequenceEqual(keys))
        {
            var faces = found.Select((source, i) => source.Value is { } file ? Read(file, rules[i]) : default).ToArray();
            var fonts = new DeclaredFonts([.. faces.Select(static face => face.Value).OfType<DeclaredFace>()]);
            _latest = loading = new Loading(keys, fonts, Array.ConvertAll(faces, static face => face.Problem));
        }

        for (var i = 0; i < rules.Length; i++)
        {
            if ((found[i].Problem ?? loading.Problems[i]) is { } problem)
            {
                report(problem, rules[i]);
            }
        }

        return loading.Fonts;
    }

    private static Loaded<DeclaredFace> Read(Source file, Node rule)
    {
        try
        {
            bool? isItalic = rule.Has(Setting.Italic) ? rule[Setting.Italic].Number != 0 : null;
            var lightest = (int)rule[Setting.Weight].Number;
            var boldest = (int)rule[Setting.MaxWeight].Number;
            return new DeclaredFace(rule[Setting.Face].Text ?? "", file.ReadAll(), file.Name, lightest, boldest, isItalic);
        }
        catch (InvalidDataException error)
        {
            return new SourceProblem(ProblemKind.Unreadable, error.Message);
        }
        catch (Exception error) when (SourceProblem.Covers(error))
        {
            return SourceProblem.From(file.Name, error);
        }
    }

    private sealed record Loading(SourceKey?[] Keys, DeclaredFonts Fonts, SourceProblem?[] Problems);
}
