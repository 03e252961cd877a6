using QHtml.Language.Diagnostics;
using QHtml.Language.Imports;
using QHtml.Language.Links;

namespace QHtml.Language.Messages;

/// <summary>An entry in one language.</summary>
internal sealed class Wording(ResxEntry entry, LinkedFile file, string language, bool isNeutral)
{
    public ResxEntry Entry => entry;

    public LinkedFile File => file;

    public string Language => language;

    /// <summary>Whether it is the imported file's own, which stands for every language that has none.</summary>
    public bool IsNeutral => isNeutral;
}

/// <summary>An imported .resx file with its translations.</summary>
internal sealed class Catalog
{
    // The translations, and then the neutral file.
    private readonly List<LanguageFile> _files;
    private readonly Dictionary<string, List<Wording>> _checked;

    private Catalog(Import import, List<LanguageFile> files, Dictionary<string, List<Wording>> known)
    {
        Import = import;
        _files = files;
        _checked = known;
    }

    public Import Import { get; }

    public bool IsBroken => Neutral.IsBroken;

    public IEnumerable<string> Keys => Neutral.Entries.Where(entry => entry.Text is not null).Select(entry => entry.Key);

    private ResxFile Neutral => _files[_files.Count - 1].Resx;

    /// <summary>Reports what is wrong with the files as a whole.</summary>
    public static Catalog Read(Import import, ILinkedFiles linked, Reporter reporter)
    {
        var neutral = new LanguageFile(import.File, import.Tag.Language, reporter);
        var files = new List<LanguageFile>();
        foreach (var language in linked.LanguagesOf(import.Path).Take(Limits.Languages))
        {
            var file = linked.Read(LanguageNames.PathOf(import.Path, language));
            if (file.Problem is { } problem)
            {
                reporter.For(import.File).Add(Rules.UnreadableLink, default, problem);
                continue;
            }

            var translation = new LanguageFile(file, language, reporter);
            translation.CheckKeys(neutral, reporter);
            files.Add(translation);
        }

        return new Catalog(import, [.. files, neutral], []);
    }

    /// <summary>The same entries, for another IMPORT of the file.</summary>
    public Catalog For(Import import) => new(import, _files, _checked);

    public bool Has(string key) => Neutral.ByKey.TryGetValue(key, out var entry) && entry.Text is not null;

    /// <summary>The sound translations, and then the neutral one. None where that has a mistake. Each mistake is reported.</summary>
    public IReadOnlyList<Wording> WordingsOf(string key, Reporter reporter)
    {
        if (!_checked.TryGetValue(key, out var wordings))
        {
            wordings = [.. _files.Select(file => file.Check(key, file.Resx == Neutral, reporter)).OfType<Wording>()];
            _checked[key] = wordings = wordings is [.., { IsNeutral: true }] ? wordings : [];
        }

        return wordings;
    }

    private sealed class LanguageFile
    {
        private readonly LinkedFile _file;
        private readonly string _language;

        public LanguageFile(LinkedFile file, string language, Reporter reporter)
        {
            _file = file;
            _language = language;
            Resx = file.Parsed(() => ResxReader.Read(file.Text));
            Resx.Mistakes.ForEach(mistake => reporter.For(file).Add(mistake.Rule, mistake.Span, mistake.Message));
        }

        public ResxFile Resx { get; }

        public void CheckKeys(LanguageFile neutral, Reporter reporter)
        {
            var strays = Resx.Entries.Where(entry => entry.Text is not null && !neutral.Resx.ByKey.ContainsKey(entry.Key));
            foreach (var entry in neutral.Resx.IsBroken ? [] : strays)
            {
                var untranslated = neutral.Resx.ByKey.Keys.Where(key => !Resx.ByKey.ContainsKey(key));
                var message = $"The neutral file has no key '{Reporter.Shorten(entry.Key)}', so this text is never drawn.";
                reporter.For(_file).Suggest(Rules.UnknownKey, entry.KeySpan, message, reporter.Speller.Nearest(entry.Key, untranslated));
            }
        }

        public Wording? Check(string key, bool isNeutral, Reporter reporter)
        {
            if (!Resx.ByKey.TryGetValue(key, out var entry) || entry.Text is null)
            {
                return null;
            }

            var parsed = entry.Parsed;
            var plurals = parsed.Choices.Where(choice => choice.Kind != ChoiceKind.Select);
            var mistakes = parsed.Mistake is { } mistake ? [mistake] : plurals.SelectMany(plural => PluralCheck.Run(plural, _language));
            foreach (var found in mistakes)
            {
                reporter.For(_file).Add(found.Rule, entry.InFile(found.Span), found.Message);
            }

            return parsed.Mistake is null ? new Wording(entry, _file, _language, isNeutral) : null;
        }
    }
}
