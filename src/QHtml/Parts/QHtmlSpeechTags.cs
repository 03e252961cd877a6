namespace QHtml;

/// <summary>How speech tags appear in speech text.</summary>
public enum QHtmlSpeechTags
{
    /// <summary>They are left out.</summary>
    None,

    /// <summary>As words of the text.</summary>
    Bare,

    /// <summary>As <c>\so\</c>. A backslash in the text is doubled.</summary>
    Backslashes,

    /// <summary>As <c>&lt;so&gt;</c>. The text is escaped as XML.</summary>
    AngleBrackets,
}
