namespace QHtml.Language.Templates;

internal enum ValueKind : byte { Absent, Number, Percent, Auto, Text, Color, SystemColor, Slot, PercentSlot }

/// <summary>What a setting holds. The default is an absent setting.</summary>
internal readonly record struct Value(ValueKind Kind, double Number, string? Text)
{
    private const int SlotDepthShift = 32;

    public static Value Auto => new(ValueKind.Auto, 0, null);

    public uint Argb => (uint)Number;

    public QHtmlSystemColor SystemColor => (QHtmlSystemColor)(int)Number;

    /// <summary>How many loops enclose the slot: 0 is the document's own table of slots.</summary>
    public int SlotDepth => (int)((long)Number >> SlotDepthShift);

    public int SlotIndex => unchecked((int)(long)Number);

    public static Value Of(double number) => new(ValueKind.Number, number, null);

    public static Value Of(string text) => new(ValueKind.Text, 0, text);

    public static Value Of(QHtmlSystemColor color) => new(ValueKind.SystemColor, (int)color, null);

    public static Value Percent(double percent) => new(ValueKind.Percent, percent, null);

    public static Value Color(uint argb) => new(ValueKind.Color, argb, null);

    public static Value Slot(int depth, int index) => new(ValueKind.Slot, ((long)depth << SlotDepthShift) + index, null);

    /// <summary>The same slot, whose number is then a percentage.</summary>
    public Value AsPercent() => this with { Kind = ValueKind.PercentSlot };
}
