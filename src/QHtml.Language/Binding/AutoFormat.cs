using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>How a TXT with FORMAT=AUTO tells markup from plain text.</summary>
internal static class AutoFormat
{
    // One of these makes markup by itself. The list never grows, so that text such as "usage: show <section>" stays text.
    private static readonly HashSet<string> Decisive =
    [
        .. "FONT B STRONG I EM U S STRIKE DEL CODE SMALL BIG SUB SUP SPAN NOBR A".Split(' '),
        .. "BR HR P DIV CENTER H1 H2 H3 H4 H5 H6 UL OL LI TABLE TR TD TH THEAD TBODY TFOOT".Split(' '),
        .. "IMG TXT DOC CONTROL BODY BGSOUND PARAM IF ELSEIF ELSE FOR HTML HEAD META TITLE STYLE SCRIPT".Split(' '),
    ];

    /// <summary>Whether the text holds a complete tag of the list, or any other known tag and then its end tag.</summary>
    public static bool IsMarkup(string text)
    {
        if (text.IndexOf('<', 0) < 0)
        {
            return false;
        }

        var started = new HashSet<string>();
        foreach (var token in Lexer.Read(text).Tokens.Where(token => token is { IsTag: true, IsUnterminated: false }))
        {
            if (TagTable.Find(text, token.Inner) is not { Kind: not (TagKind.Import or TagKind.Slot or TagKind.Message) } tag)
            {
                continue;
            }

            if (Decisive.Contains(tag.Name) || (token.Kind == TokenKind.EndTag && started.Contains(tag.Name)))
            {
                return true;
            }

            if (token.Kind == TokenKind.StartTag)
            {
                started.Add(tag.Name);
            }
        }

        return false;
    }
}
