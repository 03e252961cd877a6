using QHtml.Language.Diagnostics;
using QHtml.Language.Imports;
using QHtml.Language.Links;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Language.Expanding;

/// <summary>
/// Writes components, slots and messages out, so that the later stages meet one list of tokens. Marks show where each starts
/// and ends. A tag that has a mistake is reported and left out.
/// </summary>
internal sealed class Expander
{
    private readonly Reporter _reporter;
    private readonly CancellationToken _cancellation;
    private readonly TokenWriter _writer;
    private readonly ImportedFiles _files;
    private readonly MessageWriter _messages;

    // The document's own tag that is being written out.
    private SourceSpan _outermost;
    private bool _isRefused;

    private Expander(ILinkedFiles? files, Reporter reporter, CancellationToken cancellation)
    {
        _reporter = reporter;
        _cancellation = cancellation;
        _writer = new TokenWriter(reporter.Sources);
        _files = new ImportedFiles(files, _writer, reporter);
        _messages = new MessageWriter(_writer, reporter);
    }

    public static TokenList Expand(TokenList source, ILinkedFiles? files, Reporter reporter, CancellationToken cancellation) =>
        HasWork(source) ? new Expander(files, reporter, cancellation).WriteDocument(source) : source;

    public static bool Has(TokenList source, string tag)
    {
        foreach (var token in source.Tokens)
        {
            if (token.Inner.Length == tag.Length && token.IsTag && Chars.Is(source.Text, token.Inner, tag))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasWork(TokenList source)
    {
        var text = source.Text;
        foreach (var token in source.Tokens)
        {
            var name = token.Inner;
            if (token.IsTag && (Chars.Is(text, name, "IMPORT") || Chars.Is(text, name, "SLOT") || Chars.Is(text, name, "MESSAGE")))
            {
                return true;
            }
        }

        return false;
    }

    private TokenList WriteDocument(TokenList source)
    {
        var document = _files.PlaceDocument(source);
        var use = new Use(document, null, null);
        var all = new TokenRange(0, source.Tokens.Count);
        try
        {
            Write(use, all);
            ReportUnused(document);
        }
        catch (ExpansionLimitException refusal)
        {
            _reporter.Add(Rules.PastLimit, _outermost, refusal.Message);
            _isRefused = true;
            _writer.Restart();
            Write(use, all);
        }

        return _writer.Finish();
    }

    private void ReportUnused(PlacedFile document)
    {
        foreach (var import in document.UnusedImports)
        {
            var removal = new Fix("Remove the IMPORT", import.Tag.Token.Span, "");
            _reporter.Add(Rules.UnusedImport, import.Span, $"Nothing uses '{_reporter.Show(import.Span)}'.", removal);
        }
    }

    private void Write(Use use, TokenRange range)
    {
        var lexed = use.File.Lexed;
        for (var index = range.Start; index < range.End; index++)
        {
            _cancellation.ThrowIfCancellationRequested();
            var token = lexed.Body[index];
            var written = use.File.Text.Shift(token);
            if (range.NamesSlot && index == range.Start)
            {
                written = _writer.Without(written, use.File.Text.Shift(lexed.Source.FindAttribute(token, "SLOT")!.Value.Name));
            }

            if (token.IsTag)
            {
                index = WriteTag(new TagUse(use, index, range.End, written));
            }
            else
            {
                _writer.Add(written);
            }
        }
    }

    // Each of these gives the last token that it has dealt with.
    private int WriteTag(TagUse tag)
    {
        var file = tag.Use.File;
        var known = TagTable.Find(file.Lexed.Source.Text, tag.Token.Inner);
        var isStart = tag.Token.Kind == TokenKind.StartTag;
        if (isStart && known?.Kind == TagKind.Slot)
        {
            return WriteSlot(tag);
        }

        if (isStart && known?.Kind == TagKind.Message)
        {
            NoteOutermost(tag);
            if (!_isRefused)
            {
                _messages.Write(file, tag.Token, tag.Written);
            }

            return tag.EndTag is { } endTag && IsBlank(file.Lexed, tag.Index + 1, endTag) ? endTag : tag.Index;
        }

        if (known is null && file.Components.Count > 0)
        {
            return WriteUnknown(tag);
        }

        _writer.Add(tag.Written);
        return tag.Index;
    }

    private static bool IsBlank(LexedFile lexed, int start, int end) =>
        Enumerable.Range(start, end - start).All(index => lexed.IsBlank(lexed.Body[index]));

    private int WriteUnknown(TagUse tag)
    {
        var file = tag.Use.File;
        var name = file.Lexed.Source.TextOf(tag.Token.Inner);
        var isStart = tag.Token.Kind == TokenKind.StartTag;
        if (file.Components.TryGetValue(name, out var import))
        {
            if (!isStart && import is not null && !_isRefused)
            {
                var span = tag.Written.Span;
                var removal = new Fix("Remove the end tag", span, "");
                _reporter.Add(Rules.StrayEndTag, span, $"{_reporter.Show(span)} is ignored, because no {name} is open here.", removal);
            }

            return isStart && import is not null && !_isRefused ? WriteComponent(tag, import) : tag.Last;
        }

        if (!isStart || _reporter.Speller.Nearest(name, file.Components.Keys) is not { } meant)
        {
            _writer.Add(tag.Written);
            return tag.Index;
        }

        var report = _reporter.Suggest(Rules.UnknownTag, tag.Written.Inner, $"No IMPORT gives the tag '{Reporter.Shorten(name)}'.", meant);
        if (tag.EndTag is { } endTag)
        {
            _reporter.ExtendFix(report, file.Text.Shift(file.Lexed.Body[endTag].Inner));
        }

        file.UnusedImports.Remove(file.Components[meant]!);
        return tag.Last;
    }

    private int WriteComponent(TagUse tag, Import import)
    {
        var caller = tag.Use.File;
        caller.UnusedImports.Remove(import);
        NoteOutermost(tag);
        if (IsCycle(tag, import) || _files.Open(import, caller) is not { } component)
        {
            return tag.Last;
        }

        var filling = new SlotFilling(caller, tag.Token, component.Lexed, _reporter);
        if (tag.EndTag is { } endTag)
        {
            _writer.Spend(endTag - tag.Index);
            filling.Sort(tag.Index + 1, endTag);
        }
        else if (component.Lexed.Slots.Count > 0 && !tag.Token.IsSelfClosing)
        {
            var name = _reporter.Show(tag.Written.Inner);
            _reporter.Add(Rules.NeverClosed, tag.Written.Span, $"{name} has a SLOT, so it needs an end tag. Add </{name}>.");
        }

        var segment = component.Text.Segment;
        _writer.OpenPart(tag.Written, new ComponentMark(segment));
        Write(new Use(component, tag.Use, filling), new TokenRange(0, component.Lexed.Body.Count));
        _writer.ClosePart(segment.Start + segment.Text.Length);
        return tag.Last;
    }

    // The document's own markup is no linked file, so it is known by its text.
    private bool IsCycle(TagUse tag, Import import)
    {
        for (var use = tag.Use; use is not null; use = use.Caller)
        {
            var segment = use.File.Text.Segment;
            if (segment.File is { } file ? file.Name == import.File.Name : segment.Text == import.File.Text)
            {
                var name = _reporter.Show(tag.Written.Inner);
                _reporter.Add(Rules.BadComponent, tag.Written.Span,
                    $"{name} contains itself, so it cannot be written out. For a tree, show each branch as a nested view in a hole.");
                return true;
            }
        }

        return false;
    }

    private int WriteSlot(TagUse slot)
    {
        var use = slot.Use;
        CheckSlot(slot);
        var fill = use.Filling?.Of(use.File.Lexed.TextOf(slot.Token, "NAME"));
        if (fill is not null)
        {
            var caller = use.Caller!.File;
            _writer.OpenPart(slot.Written with { AttributeCount = 0 }, Mark.SlotContent);
            fill.ForEach(range => Write(use.Caller, range));
            _writer.ClosePart(caller.Text.Shift(caller.Lexed.Body[fill[fill.Count - 1].End].Span).Start);
        }
        else if (slot.EndTag is { } endTag && !_isRefused)
        {
            NoteOutermost(slot);
            _writer.OpenPart(slot.Written with { AttributeCount = 0 }, Mark.SlotFallback);
            Write(use, new TokenRange(slot.Index + 1, endTag));
            _writer.ClosePart(use.File.Text.Shift(use.File.Lexed.Body[endTag].Span).Start);
        }

        return slot.Last;
    }

    // The tag itself goes on to have its syntax and its attributes checked.
    private void CheckSlot(TagUse slot) => _writer.Add(slot.Written with { IsSelfClosing = true });

    private void NoteOutermost(TagUse tag) => _outermost = tag.Use.Caller is null ? tag.Written.Span : _outermost;

    /// <summary>One use of a file: the document itself, or a component with what its caller has given its slots.</summary>
    private sealed class Use(PlacedFile file, Use? caller, SlotFilling? filling)
    {
        public PlacedFile File => file;

        public Use? Caller => caller;

        public SlotFilling? Filling => filling;
    }

    /// <summary>A tag among a use's tokens, which end before the limit, and the same tag with its place in the joined text.</summary>
    private readonly struct TagUse(Use use, int index, int limit, Token written)
    {
        public Use Use => use;

        public int Index => index;

        public Token Token => use.File.Lexed.Body[index];

        public Token Written => written;

        public int? EndTag => use.File.Lexed.EndTagOf(index, limit);

        public int Last => EndTag ?? index;
    }
}
