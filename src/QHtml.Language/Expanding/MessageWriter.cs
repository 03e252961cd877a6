using QHtml.Language.Diagnostics;
using QHtml.Language.Imports;
using QHtml.Language.Messages;
using QHtml.Language.Syntax;

namespace QHtml.Language.Expanding;

/// <summary>Writes a MESSAGE out as an IF over its languages, with one inside it for each plural and select.</summary>
internal sealed class MessageWriter(TokenWriter writer, Reporter reporter)
{
    private readonly Dictionary<(ResxEntry, PlacedFile), PlacedText> _placed = [];

    /// <param name="file">The markup that holds the tag.</param>
    /// <param name="tag">As that file has it.</param>
    /// <param name="written">The same, with its place in the joined text.</param>
    public void Write(PlacedFile file, Token tag, Token written)
    {
        if (FindCatalog(file, tag, written, out var key) is not { } catalog)
        {
            return;
        }

        var wordings = catalog.WordingsOf(key, reporter);
        if (wordings.Count == 0)
        {
            return;
        }

        writer.OpenPart(written, new MessageMark(wordings));
        foreach (var wording in wordings)
        {
            if (wordings.Count > 1)
            {
                var mark = wording.IsNeutral ? Mark.Else : new LanguageMark(wording.Language, isFirst: wording == wordings[0]);
                writer.Add(TokenKind.StartTag, written.Inner, mark);
            }

            WriteParts(wording.Entry.Parsed.Parts, Place(wording, file, catalog.Import), wording.Language);
        }

        if (wordings.Count > 1)
        {
            writer.Add(TokenKind.EndTag, written.Inner, Mark.IfEnd);
        }

        writer.ClosePart(written.Span.End);
    }

    private Catalog? FindCatalog(PlacedFile file, Token tag, Token written, out string key)
    {
        var wanted = key = file.Lexed.TextOf(tag, "KEY");
        var catalog = file.Catalogs.Find(each => each.Has(wanted));
        file.UnusedImports.RemoveAll(import => catalog is null ? ImportTag.IsResx(import.Path) : import == catalog.Import);
        if (key.Length == 0)
        {
            reporter.Add(Rules.MissingAttribute, written.Span, "MESSAGE needs the attribute KEY.");
            return null;
        }

        if (catalog is null && !file.LacksCatalog && !file.Catalogs.Exists(each => each.IsBroken))
        {
            ReportUnknownKey(file, key, file.Text.Shift(file.Lexed.Source.FindAttribute(tag, "KEY")!.Value.Culprit));
        }

        return catalog;
    }

    private void ReportUnknownKey(PlacedFile file, string key, SourceSpan span)
    {
        if (key.Contains('{'))
        {
            reporter.Add(Rules.HoleNotAllowed, span, "KEY takes no hole, because entries are compiled. Choose with IF, or with a select.");
        }
        else if (file.Catalogs.Count == 0)
        {
            reporter.Add(Rules.UnknownKey, span, "This file imports no entries. Add one such as <import src=Words.resx>.");
        }
        else if (reporter.Wants(Rules.UnknownKey, span))
        {
            var meant = reporter.Speller.Nearest(key, file.Catalogs.SelectMany(each => each.Keys));
            reporter.Suggest(Rules.UnknownKey, span, $"No imported .resx file has a text with the key '{Reporter.Shorten(key)}'.", meant);
        }
    }

    private PlacedText Place(Wording wording, PlacedFile file, Import import)
    {
        var entry = wording.Entry;
        if (!_placed.TryGetValue((entry, file), out var placed))
        {
            var source = entry.Parsed.Source;
            writer.Spend(source.Text.Length);
            var segment = reporter.Sources.Add(new Segment(source.Text, reporter.Sources.NextStart)
            {
                File = wording.File,
                Folder = Links.LinkPath.FolderOf(import.File.FoundAs ?? import.Path),
                Anchor = file.AnchorOf(import),
                ShownIn = file.Text.Segment,
                InFile = entry.InFile,
                IsTyped = true,
            });
            _placed[(entry, file)] = placed = writer.Place(segment, source);
        }

        return placed;
    }

    private void WriteParts(IReadOnlyList<EntryPart> parts, PlacedText text, string language)
    {
        foreach (var part in parts)
        {
            switch (part)
            {
                case TextPart words:
                    WriteText(text.Shift(words.Span));
                    break;
                case HolePart hole:
                    WriteText(text.Shift(hole.Span));
                    break;
                case CountPart count:
                    writer.Add(TokenKind.StartTag, text.Shift(count.Argument.Span), new CountMark(count), isSelfClosing: true);
                    break;
                case TagPart tag:
                    writer.Add(text.Shift(tag.Token));
                    WriteParts(tag.Content, text, language);
                    if (tag.EndTag is { } endTag)
                    {
                        writer.Add(text.Shift(endTag));
                    }

                    break;
                case ChoicePart choice:
                    WriteChoice(choice, text, language);
                    break;
            }
        }
    }

    private void WriteText(SourceSpan span) => writer.Add(new Token(TokenKind.Text, span, span));

    // As in ICU, a form for one very number wins wherever it stands.
    private void WriteChoice(ChoicePart choice, PlacedText text, string language)
    {
        var tested = choice.Forms.Where(form => !form.IsOther).OrderBy(form => form.Exact is null).ToList();
        foreach (var form in tested)
        {
            writer.Add(TokenKind.StartTag, text.Shift(form.Span), new FormMark(choice, form, language, isFirst: form == tested[0]));
            WriteParts(form.Content, text, language);
        }

        var other = choice.Forms.First(form => form.IsOther);
        if (tested.Count > 0)
        {
            writer.Add(TokenKind.StartTag, text.Shift(other.Span), Mark.Else);
        }

        WriteParts(other.Content, text, language);
        if (tested.Count > 0)
        {
            writer.Add(TokenKind.EndTag, text.Shift(other.Span), Mark.IfEnd);
        }
    }
}
