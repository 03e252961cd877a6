using QHtml.CompilerServices;
using QHtml.Language.Cascade;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>Matches one start tag's attributes with the tag table, and reads their values.</summary>
internal sealed class TagReader(TokenList source, ValueBinder values, Reporter reporter)
{
    private readonly List<AttributeSyntax> _custom = [];

    // One for each attribute of the tag table's row.
    private Use[] _uses = [];

    public Token Token { get; private set; }

    public TagInfo Tag { get; private set; } = TagTable.All[0];

    public List<FileMention> Files { get; } = [];

    public void MoveTo(Token token, TagInfo tag)
    {
        Token = token;
        Tag = tag;
        _custom.Clear();
        if (_uses.Length < tag.Attributes.Length)
        {
            _uses = new Use[tag.Attributes.Length];
        }

        for (var index = 0; index < tag.Attributes.Length; index++)
        {
            _uses[index] = default;
        }

        var end = token.FirstAttribute + token.AttributeCount;
        var hasUnknown = false;
        for (var place = token.FirstAttribute; place < end; place++)
        {
            var attribute = source.Attributes[place];
            var index = tag.IndexOf(source.Text, attribute.Name);
            hasUnknown |= index < 0;
            if (index >= 0 && IsGiven(index))
            {
                ReportRepeat(attribute, tag.Attributes[index].Name);
            }
            else if (index >= 0)
            {
                _uses[index] = new Use(IsGiven: true, IsMentioned: true, place);
            }
        }

        for (var place = token.FirstAttribute; hasUnknown && place < end && !EndsInsideHole(source.Attributes[place]); place++)
        {
            if (tag.IndexOf(source.Text, source.Attributes[place].Name) < 0 && !ReportUnquotedWords(ref place, end))
            {
                ReadUnknown(place);
            }
        }
    }

    public AttributeSyntax? Find(string name) =>
        Token.AttributeCount > 0 && Tag.IndexOf(name) is >= 0 and var index && IsGiven(index) ? Typed(index) : null;

    /// <summary>Whether the author wrote the attribute, even misspelt or with a wrong value.</summary>
    public bool Mentions(string name) => Tag.IndexOf(name) is >= 0 and var index && _uses[index].IsMentioned;

    public SourceSpan SpanOf(string name) => Find(name)?.Culprit ?? Token.Span;

    /// <summary>Reports a required attribute that is absent.</summary>
    public AttributeSyntax? Require(string name)
    {
        var attribute = Find(name);
        if (attribute is null)
        {
            reporter.Add(MissingRule, Token.Span, $"{Tag.Name} needs the attribute {name}.");
        }

        return attribute;
    }

    public string? Literal(string name) => Find(name) is { } attribute ? values.Literal(name, attribute) : null;

    public Value ValueOf(string name) => Find(name) is { } attribute ? values.Bind(Tag.Find(name)!, attribute) : default;

    /// <summary>A required attribute that must be a C# identifier.</summary>
    public string? Identifier(string name)
    {
        var text = Require(name) is null ? null : Literal(name);
        if (text is null || CSharpNames.IsIdentifier(text))
        {
            return text;
        }

        ReportBadName(name, text);
        return null;
    }

    public void ReportBadName(string attribute, string text) => reporter.Add(Rules.BadName, SpanOf(attribute), text.Length > CSharpNames.Longest
        ? $"'{Reporter.Shorten(text)}' is past the limit of {Reporter.Figure(CSharpNames.Longest)} characters for a name."
        : $"'{Reporter.Shorten(text)}' is no C# identifier, so it cannot be {Tag.Name}'s {attribute}. Write a name such as '{CSharpNames.Mend(text)}'.");

    public TypeName? TypeName(out bool isBad)
    {
        isBad = false;
        if (Find("TYPE") is not { } attribute)
        {
            return null;
        }

        var text = Entities.Decode(source.Text, attribute.Value).Replace('\r', ' ').Replace('\n', ' ').Replace('\t', ' ');
        isBad = !TypeGrammar.IsType(text);
        if (isBad)
        {
            reporter.Add(Rules.BadType, attribute.Culprit,
                $"'{Reporter.Shorten(text)}' is no C# type name. Write one such as int, DateOnly? or \"IReadOnlyList<Order>\".");
        }

        return isBad ? null : new TypeName(text.Trim(), Chars.Trim(source.Text, attribute.Value));
    }

    /// <summary>Sets each given attribute that has a setting on the node.</summary>
    public Node Apply(Node node, string? holeRefusal = null)
    {
        if (Token.AttributeCount == 0)
        {
            return node;
        }

        for (var index = 0; index < Tag.Attributes.Length; index++)
        {
            if (IsGiven(index) && Tag.Attributes[index] is { Setting: { } setting } info
                && values.Bind(info, Typed(index), holeRefusal) is { Kind: not ValueKind.Absent } value)
            {
                Set(node, setting, value, Typed(index));
            }
        }

        if (Tag.NamesFiles)
        {
            ListFiles(node);
        }

        return node;
    }

    /// <summary>Notes the tag's place on a node that can have a problem at run time.</summary>
    public Node Locate(Node node) => reporter.Place(node, Token.Span.Start);

    public void AddCustomAttributes(Node parent)
    {
        // 1.0 had no EMBED, so on BODY it stays readable as a custom attribute.
        if (Find("EMBED") is { } embed)
        {
            _custom.Add(embed);
        }

        var seen = _custom.Count > 1 ? new HashSet<string>(StringComparer.OrdinalIgnoreCase) : null;
        foreach (var attribute in _custom)
        {
            var name = source.TextOf(attribute.Name);
            if (seen?.Add(name) == false)
            {
                ReportRepeat(attribute, Reporter.Shorten(name).ToUpperInvariant());
            }
            else if (values.Literal("A custom attribute", attribute) is { } text)
            {
                parent.Add(new Node(NodeKind.Attribute).Set(Setting.Name, Value.Of(name)).Set(Setting.Text, Value.Of(text)));
            }
        }
    }

    private Rule MissingRule => Tag.Kind == TagKind.Control ? Rules.BadControlId : Rules.MissingAttribute;

    private bool IsGiven(int index) => _uses[index].IsGiven;

    private AttributeSyntax Typed(int index) => source.Attributes[_uses[index].Place];

    // In test={A == 1} the words after the first are the same mistake, and no attributes.
    private bool EndsInsideHole(AttributeSyntax attribute) =>
        attribute.Form == ValueForm.Bare && values.HasOpenHole(attribute.Value);

    private void Set(Node node, Setting setting, Value value, AttributeSyntax attribute)
    {
        if (setting == Setting.GradientVertical && !Mentions("GFC"))
        {
            reporter.Add(Rules.GradientWithoutColor, attribute.Span, "GRAD does nothing without GFC, the colour that the gradient ends in.");
        }

        var first = attribute.Value.Length > 0 && setting is Setting.Size or Setting.Marker ? source.Text[Chars.Trim(source.Text, attribute.Value).Start] : ' ';
        if (setting != Setting.GradientVertical || (value.Number == 1 && node.Has(Setting.GradientColor)))
        {
            node.Set(
                Tag.Kind == TagKind.Font && first is '+' or '-' ? Setting.SizeDelta : setting,
                (setting, first) switch
                {
                    (Setting.Marker, 'a') => Value.Of((int)ListMarker.LowerLetter),
                    (Setting.Marker, 'i') => Value.Of((int)ListMarker.LowerRoman),
                    _ => value,
                });
        }
    }

    private void ListFiles(Node node)
    {
        var segment = reporter.Sources.At(Token.Span.Start);
        foreach (var setting in (Setting[])[Setting.Source, Setting.File])
        {
            if (node[setting].Text is { } name)
            {
                node.Set(setting, Value.Of(segment.PathOf(name)));
            }
        }

        var isCustom = Tag.Kind == TagKind.Body && !node.Has(Setting.Source);
        var embeds = isCustom || ValueOf("EMBED") is not { Kind: ValueKind.Number, Number: 0 };
        if (node[Setting.Source].Text is { } picture)
        {
            var span = SpanOf(Tag.Kind == TagKind.Image ? "SRC" : "BACKGROUND");
            Files.Add(new FileMention(picture, span, embeds) { IsPicture = !node.Has(Setting.Resource) });
        }

        if (node[Setting.File].Text is { } file)
        {
            Files.Add(new FileMention(file, SpanOf("FILE"), embeds));
        }

        if (node.Has(Setting.Source) || node.Has(Setting.Resource))
        {
            Locate(node);
        }
    }

    private void ReportRepeat(AttributeSyntax attribute, string name) => reporter.Add(Rules.RepeatedAttribute, attribute.Span,
        $"{name} is given twice, and the first one holds.", Removal(attribute));

    private Fix Removal(AttributeSyntax attribute) => new("Remove the attribute",
        SourceSpan.Between(attribute.Name.Start - (source.Text[attribute.Name.Start - 1] == ' ' ? 1 : 0), attribute.Span.End), "");

    // The words of face=Comic Sans MS are one mistake.
    private bool ReportUnquotedWords(ref int place, int end)
    {
        if (place == Token.FirstAttribute || source.Attributes[place - 1] is not { Form: ValueForm.Bare } owner || Tag.TakesCustomAttributes
            || Tag.IndexOf(source.Text, owner.Name) is not (>= 0 and var index) || Tag.Attributes[index].Name is not ("FACE" or "ALT" or "INFO" or "DEFAULT"))
        {
            return false;
        }

        var (first, after) = (place, place);
        while (after < end && source.Attributes[after] is { Form: ValueForm.None } word && Tag.IndexOf(source.Text, word.Name) < 0)
        {
            place = after++;
        }

        if (after > first)
        {
            var words = SourceSpan.Between(source.Attributes[first].Name.Start, source.Attributes[place].Name.End);
            var whole = SourceSpan.Between(owner.Value.Start, words.End);
            reporter.Add(Rules.UnknownAttribute, words, $"'{reporter.Show(words)}' is ignored, because {Tag.Attributes[index].Name} has no quotes and ends at the space.",
                new Fix("Add quotes", whole, $"\"{source.TextOf(whole).Replace("\"", "&quot;")}\""));
        }

        return after > first;
    }

    private void ReadUnknown(int place)
    {
        var attribute = source.Attributes[place];
        var name = attribute.Name;
        var isOfCss = CssAttributes.Includes(Tag, source.Text, name);

        // The host may read a CLASS or a STYLE too, unless it has holes, which no custom attribute can.
        if (Tag.TakesCustomAttributes && !(isOfCss && values.HasHole(attribute.Value)))
        {
            _custom.Add(attribute);
        }

        if (isOfCss)
        {
            return;
        }

        if (ReportMissingEquals(attribute))
        {
            return;
        }

        var near = NearestAttribute(reporter.Show(name));
        var index = near is null ? -1 : Tag.IndexOf(near);
        if (index >= 0)
        {
            _uses[index] = _uses[index] with { IsMentioned = true };
        }

        if (index >= 0 && Tag.Attributes[index].IsRequired && !IsGiven(index))
        {
            _uses[index] = new Use(IsGiven: true, IsMentioned: true, place);
            reporter.Suggest(MissingRule, name, $"{Tag.Name} needs the attribute {near}, and has '{reporter.Show(name)}'.", reporter.InCaseOf(name, near));
            reporter.BrokenTags.Note(source.Text, Token.Span);
        }
        else if (!Tag.TakesCustomAttributes && reporter.Wants(Rules.UnknownAttribute, name))
        {
            var problem = $"{Tag.Name} has no attribute '{reporter.Show(name)}', so it is ignored.";
            var advice = Chars.Is(source.Text, name, "SLOT") ? MissingTags.SlotAdvice : null;
            reporter.Suggest(Rules.UnknownAttribute, name, problem, advice is null ? reporter.InCaseOf(name, near) : null, advice);
        }
        else if (Tag.TakesCustomAttributes && near is { Length: > 3 } && !IsGiven(index))
        {
            reporter.Suggest(Rules.NearlyBuiltIn, name,
                $"'{reporter.Show(name)}' is kept as a custom attribute; start it with 'data-' if that is meant.", reporter.InCaseOf(name, near));
        }
    }

    // In <param nameCount> the required attribute has run into its value.
    private bool ReportMissingEquals(AttributeSyntax attribute)
    {
        var name = attribute.Name;
        var meant = attribute.Form != ValueForm.None ? null : Array.Find(Tag.Attributes, info =>
            info.IsRequired && !Mentions(info.Name) && name.Length > info.Name.Length && Chars.IsAt(source.Text, name.Start, info.Name));
        if (meant is null)
        {
            return false;
        }

        reporter.Add(MissingRule, name, $"{Tag.Name} needs the attribute {meant.Name}, and '{reporter.Show(name)}' has no '='.",
            new Fix("Add '='", new SourceSpan(name.Start + meant.Name.Length, 0), "="));
        reporter.Mute(Token.Span);
        return true;
    }

    // Any two letters are near an abbreviation, and a custom name deserves more doubt than an unknown one.
    private string? NearestAttribute(string name) => Chars.IsAt(name, 0, "data-") ? null : reporter.Speller.Nearest(
        name, KnownNames(), Tag.TakesCustomAttributes ? (name.Length < 8 ? 1 : 2) : null);

    private IEnumerable<string> KnownNames() => Tag.Attributes.Select(info => info.Name)
        .Concat(CssAttributes.IsDrawn(Tag) && !Tag.TakesCustomAttributes ? CssAttributes.Names : []);

    // Place is where the attribute is typed. A misspelt one is mentioned, but not given.
    private readonly record struct Use(bool IsGiven, bool IsMentioned, int Place);
}
