using System.Globalization;
using System.Text;
using QHtml.Language.Templates;

namespace QHtml.Building;

/// <summary>Spells the numbers of lists. One that a style cannot spell is given in digits.</summary>
internal static class ListNumbers
{
    // Each decimal digit is spelled with its place's one (0), five (1) and ten (2).
    private static readonly string[] RomanDigits = ["", "0", "00", "000", "01", "1", "10", "100", "1000", "02"];

    public static string Spell(long number, ListStyle style) => style switch
    {
        ListStyle.LowerLetter when number > 0 => Letters(number, 'a'),
        ListStyle.UpperLetter when number > 0 => Letters(number, 'A'),
        ListStyle.LowerRoman when number is > 0 and < 4000 => Roman(number, "ivxlcdm"),
        ListStyle.UpperRoman when number is > 0 and < 4000 => Roman(number, "IVXLCDM"),
        ListStyle.DecimalLeadingZero => number.ToString("00", CultureInfo.InvariantCulture),
        _ => number.ToString(CultureInfo.InvariantCulture),
    };

    private static string Letters(long number, char first) =>
        (number > 26 ? Letters((number - 1) / 26, first) : "") + (char)(first + ((number - 1) % 26));

    private static string Roman(long number, string symbols)
    {
        var text = new StringBuilder();
        var unit = 1000;
        for (var place = 3; place >= 0; place--)
        {
            foreach (var symbol in RomanDigits[number / unit % 10])
            {
                text.Append(symbols[(2 * place) + (symbol - '0')]);
            }

            unit /= 10;
        }

        return text.ToString();
    }
}
