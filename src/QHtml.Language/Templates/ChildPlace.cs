namespace QHtml.Language.Templates;

/// <summary>The children whose number, from 1, is Step × n + Offset for some n from 0.</summary>
internal readonly record struct ChildPlace(int Step, int Offset, bool IsFromEnd)
{
    public static bool Includes(int step, int offset, int number)
    {
        var distance = (long)number - offset;
        return step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0;
    }
}
