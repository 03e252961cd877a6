using QHtml.Language.Templates;
using QHtml.Values;

namespace QHtml.Styles;

/// <summary>The part of the options that styles depend on.</summary>
/// <param name="ThemeColors">By <see cref="QHtmlSystemColor"/>. A theme never changes, so they are compared by reference.</param>
/// <param name="IsDark">Whether the theme is.</param>
/// <param name="DefaultPoints">The size of the default font.</param>
/// <param name="DefaultWeight">Its weight.</param>
/// <param name="TextColor">The colour of text where the markup names none. Null leaves it automatic.</param>
internal readonly record struct StyleEnvironment(uint[] ThemeColors, bool IsDark, float DefaultPoints, int DefaultWeight, uint? TextColor)
{
    /// <summary>Whether the UI culture is written from right to left.</summary>
    public bool IsRightToLeft { get; init; }

    public StyleColor AutomaticInk => new(ThemeColors[(int)QHtmlSystemColor.WindowText], ColorSource.Automatic);

    public StyleColor ColorOf(QHtmlSystemColor name) => new(ThemeColors[(int)name], ColorSource.Theme);
}

/// <summary>The slots of the view being walked, and of its open loops' items.</summary>
internal interface ISlotScopes
{
    ref Slot SlotOf(in Value value);

    void PushScope(Slot[] slots, int offset, object? item);

    void PopScope();
}
